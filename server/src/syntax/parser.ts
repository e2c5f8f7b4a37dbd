import type { SourceFile } from './ast';
import { translateEscapes } from './escapes';
import { lowerFile } from './lower/file';
import { Prober } from './repair/prober';
import { repair } from './repair/repair';
import { rewrite, type Source } from './rewrite';
import { skim } from './skim';
import type { CstFile } from './tree/cst';
import { Baseline, loadEngine, type Engine, type Wasm } from './tree/engine';
import { type PackedTree, Packer } from './tree/packed';

export type { PackedTree };

/**
 * How much of a file the caller will read. With `declarations`, the bodies of methods and initializers may be empty. With `checks`,
 * only those may be that hold no `switch`, pattern, `yield` or class. With either, comments between members may be missing.
 */
export type Need = 'everything' | 'checks' | 'declarations';

export async function loadParser(wasm: Wasm): Promise<JavaParser> {
  return new JavaParser(await loadEngine(wasm));
}

export class JavaParser {
  private readonly packer: Packer;

  constructor(private readonly engine: Engine) {
    this.packer = new Packer(engine.symbols.map(({ type }) => type));
  }

  /** Takes any text. Throws only `NestingLimitError`. */
  parse(text: string, need: Need): SourceFile {
    return lowerFile(treeOf(text, need, this.engine), text);
  }

  /** The first half of `parse`, for one thread to do for another. */
  parsePacked(text: string, need: Need): PackedTree | undefined {
    const tree = treeOf(text, need, this.engine);
    return tree && this.packer.pack(tree);
  }

  /** The second half. */
  unpack(tree: PackedTree | undefined, text: string): SourceFile {
    return lowerFile(tree && this.packer.unpack(tree), text);
  }

  open(text: string): SyntaxDocument {
    return new SyntaxDocument(this.engine, text);
  }
}

/** A text that is being edited. It holds trees in wasm memory until it is disposed of. */
export class SyntaxDocument {
  private readonly baselines = new Map<Need, Baseline>();
  private readonly lowered = new Map<Need, SourceFile>();
  private readonly prober: Prober;

  constructor(
    private readonly engine: Engine,
    private text: string,
  ) {
    this.prober = new Prober(engine);
  }

  /** What a fresh parse would give. Parses when first asked after an update, so it may throw `NestingLimitError`. */
  syntax(need: Need): SourceFile {
    const baseline = this.baselines.get(need) ?? new Baseline();
    this.baselines.set(need, baseline);
    const syntax = this.lowered.get(need) ?? lowerFile(treeOf(this.text, need, this.engine, this.prober, baseline), this.text);
    this.lowered.set(need, syntax);
    return syntax;
  }

  update(newText: string): void {
    if (newText !== this.text) this.lowered.clear();
    this.text = newText;
  }

  dispose(): void {
    for (const baseline of this.baselines.values()) baseline.replace('', undefined);
  }
}

function treeOf(text: string, need: Need, engine: Engine, prober = new Prober(engine), baseline?: Baseline): CstFile | undefined {
  const parseNeeded = (source: Source): CstFile | undefined => {
    const skipped = need === 'everything' ? [] : skim(source.text, need === 'checks');
    return skipped && engine.parse(rewrite(source, skipped), baseline);
  };
  const source = translateEscapes(text);
  const intact = parseNeeded(source);
  if (intact) return intact;
  const repaired = rewrite(source, repair(source.text, prober));
  return parseNeeded(repaired) ?? (need === 'everything' ? undefined : engine.parse(repaired, baseline));
}
