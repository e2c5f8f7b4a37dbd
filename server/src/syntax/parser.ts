import type { SourceFile } from './ast';
import { translateAsciiEscapes } from './escapes';
import { lowerFile } from './lower/file';
import { Prober } from './repair/prober';
import { repair } from './repair/repair';
import { rewrite, type Source } from './rewrite';
import { skim, type Skipped } from './skim/skim';
import { Baseline, loadEngine, type Engine, type Wasm } from './tree/engine';
import type { PackedTree } from './tree/read';

/**
 * How much of a file the caller will read. With `declarations`, the bodies of methods and initializers may be empty. With `checks`,
 * only those may be that hold no `switch`, pattern, `yield` or class. With either, comments between members may be missing.
 */
export type Need = 'everything' | 'checks' | 'declarations';

export async function loadParser(wasm: Wasm): Promise<JavaParser> {
  return new JavaParser(await loadEngine(wasm));
}

/** A file that one thread has parsed for another. */
export interface PackedFile {
  readonly text: string;
  readonly tree: PackedTree;
  readonly omitsMembers: boolean;
}

export class JavaParser {
  constructor(private readonly engine: Engine) {}

  /**
   * Takes any text. Throws only `NestingLimitError`. With `mayOmitMembers`, fields and methods are left out too, if the need is
   * unlikely to extend to them; the result says so.
   */
  parse(text: string, need: Need, mayOmitMembers = false): SourceFile {
    const packed = pack(text, need, this.engine, mayOmitMembers);
    return (packed && unpack(packed, this.engine)) ?? parseBroken(text, need, this.engine, new Prober(this.engine));
  }

  /** The first half of parsing for checks, with members omitted where they may be. Undefined for a broken text. */
  pack(text: string): PackedFile | undefined {
    return pack(text, 'checks', this.engine, true);
  }

  /** The second half. Undefined for a broken text. */
  unpack(packed: PackedFile, need: Exclude<Need, 'everything'>): SourceFile | undefined {
    return unpack(packed, this.engine, need === 'checks');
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
    const syntax = this.lowered.get(need) ?? this.parse(need, baseline);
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

  private parse(need: Need, baseline: Baseline): SourceFile {
    const { text, engine } = this;
    const packed = pack(text, need, engine, false, baseline);
    return (packed && unpack(packed, engine)) ?? parseBroken(text, need, engine, this.prober, baseline);
  }
}

function pack(text: string, need: Need, engine: Engine, mayOmitMembers: boolean, baseline?: Baseline): PackedFile | undefined {
  const source = translateAsciiEscapes(text);
  const skipped = skippedFor(need, source, mayOmitMembers);
  const tree = skipped && engine.parsePacked(rewrite(source, skipped.patches), baseline);
  return tree && { text, tree, omitsMembers: skipped.omitsMembers };
}

function unpack({ text, tree, omitsMembers }: PackedFile, engine: Engine, keepsBlocks = true): SourceFile | undefined {
  const cst = engine.unpack(tree, text, keepsBlocks);
  return cst && lowerFile(cst, text, omitsMembers);
}

function parseBroken(text: string, need: Need, engine: Engine, prober: Prober, baseline?: Baseline): SourceFile {
  const source = translateAsciiEscapes(text);
  const repaired = rewrite(source, repair(source.text, prober));
  const skipped = skippedFor(need, repaired, false);
  const skimmed = skipped && engine.parse(rewrite(repaired, skipped.patches), baseline);
  return lowerFile(skimmed ?? (need === 'everything' ? undefined : engine.parse(repaired, baseline)), text);
}

function skippedFor(need: Need, { text }: Source, mayOmitMembers: boolean): Skipped | undefined {
  return need === 'everything' ? { patches: [], omitsMembers: false } : skim(text, need === 'checks', mayOmitMembers);
}
