/** A tree as a few arrays, which cross from one thread to another far quicker than objects do. */
import type { Span } from '../ast';
import { nameIn } from '../names';
import type { Cst, CstFile } from './cst';
import { CstNode, NO_CHILDREN } from './cst-node';

export interface PackedTree {
  /** Children before their parent. Each has five numbers: its type, text, start, end and number of children. */
  readonly nodes: Int32Array<ArrayBuffer>;
  readonly texts: readonly string[];
  readonly comments: readonly Span[];
}

const NUMBERS_PER_NODE = 5;

export class Packer {
  private readonly typeNumbers: ReadonlyMap<string, number>;

  constructor(private readonly types: readonly string[]) {
    this.typeNumbers = new Map(types.map((type, index) => [type, index]));
  }

  pack({ root, comments }: CstFile): PackedTree {
    const reversed: Cst[] = [];
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      reversed.push(node);
      for (const child of node.children) pending.push(child);
    }
    const texts = new Map([['', 0]]);
    const nodes = new Int32Array(reversed.length * NUMBERS_PER_NODE);
    let at = nodes.length;
    for (const { type, text, start, end, children } of reversed) {
      let textNumber = text === '' ? 0 : texts.get(text);
      if (textNumber === undefined) texts.set(text, (textNumber = texts.size));
      nodes[--at] = children.length;
      nodes[--at] = end;
      nodes[--at] = start;
      nodes[--at] = textNumber;
      nodes[--at] = this.typeNumbers.get(type) ?? 0;
    }
    return { nodes, texts: [...texts.keys()], comments };
  }

  unpack({ nodes, texts, comments }: PackedTree): CstFile | undefined {
    const names: string[] = [];
    const finished: CstNode[] = [];
    for (let at = 0; at < nodes.length; at += NUMBERS_PER_NODE) {
      const type = this.types[nodes[at] ?? 0] ?? '';
      const textNumber = nodes[at + 1] ?? 0;
      let text = texts[textNumber] ?? '';
      if (type === 'identifier') text = names[textNumber] ??= nameIn(text, 0, text.length) ?? text;
      const count = nodes[at + 4] ?? 0;
      const children = count === 0 ? NO_CHILDREN : finished.splice(finished.length - count);
      finished.push(new CstNode(type, nodes[at + 2] ?? 0, nodes[at + 3] ?? 0, text, children));
    }
    return finished[0] && { root: finished[0], comments };
  }
}
