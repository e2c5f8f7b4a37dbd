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
 * only those may be that hold no `switch`, `instanceof`, `yield` or class. With either, comments between members may be missing.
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
    return lowerFile(this.treeOf(text, need), text);
  }

  /** The first half of `parse`, for one thread to do for another. */
  parsePacked(text: string, need: Need): PackedTree | undefined {
    const tree = this.treeOf(text, need);
    return tree && this.packer.pack(tree);
  }

  /** The second half. */
  unpack(tree: PackedTree | undefined, text: string): SourceFile {
    return lowerFile(tree && this.packer.unpack(tree), text);
  }

  open(text: string): SyntaxDocument {
    return new SyntaxDocument(this.engine, text);
  }

  private treeOf(text: string, need: Need): CstFile | undefined {
    const source = translateEscapes(text);
    const skipped = need === 'everything' ? undefined : skim(source.text, need === 'checks');
    return (skipped && this.engine.parse(rewrite(source, skipped))) ?? parseOrRepair(source, this.engine, new Prober(this.engine));
  }
}

/** A text that is being edited. It holds a tree in wasm memory until it is disposed of. */
export class SyntaxDocument {
  private readonly baseline = new Baseline();
  private readonly prober: Prober;
  private lowered: SourceFile | undefined;

  constructor(private readonly engine: Engine, private text: string) {
    this.prober = new Prober(engine);
  }

  /** What a fresh parse of everything would give. Parses when first asked after an update, so it may throw `NestingLimitError`. */
  get syntax(): SourceFile {
    this.lowered ??= lowerFile(parseOrRepair(translateEscapes(this.text), this.engine, this.prober, this.baseline), this.text);
    return this.lowered;
  }

  update(newText: string): void {
    if (newText !== this.text) this.lowered = undefined;
    this.text = newText;
  }

  dispose(): void {
    this.baseline.replace('', undefined);
  }
}

function parseOrRepair(source: Source, engine: Engine, prober: Prober, baseline?: Baseline): CstFile | undefined {
  return engine.parse(source, baseline) ?? engine.parse(rewrite(source, repair(source.text, prober)), baseline);
}
