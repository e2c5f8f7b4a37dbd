import type { Span } from '../ast';
import { detached, nameIn } from '../names';
import type { Source } from '../rewrite';
import type { CstFile } from './cst';
import { CstNode, NO_CHILDREN } from './cst-node';
import { joinsHalfTypedLine } from './half-typed';
import { WORDS_PER_SUBTREE, childCountOf, endOfChildren, paddingOf, sizeOf, symbolOf } from './subtree';
import { HIDDEN, type GrammarSymbol } from './symbols';

/** A subtree whose children are being read. One frame serves all subtrees at its depth. */
interface Frame {
  readonly outer: Frame | undefined;
  inner: Frame | undefined;
  symbol: GrammarSymbol;
  start: number;
  /** Where its children begin among the finished nodes. */
  mark: number;
  next: number;
  end: number;
}

/**
 * Copies a tree that has no error nodes. Gives undefined if the text is broken all the same: tree-sitter takes a reserved word
 * for a name wherever the word itself does not fit. Does not recurse, as the tree may be of any depth.
 */
export function readTree(heap: Int32Array, root: number, symbols: readonly GrammarSymbol[], source: Source): CstFile | undefined {
  const finished: CstNode[] = [];
  const comments: Span[] = [];
  let offset = 0;
  let frame: Frame | undefined = frameOver(root, root + WORDS_PER_SUBTREE, undefined);
  while (frame) {
    if (frame.next === frame.end) {
      if (frame.symbol !== HIDDEN) {
        const node = new CstNode(frame.symbol.type, frame.start, source.endInFile(offset), '', finished.splice(frame.mark));
        if (joinsHalfTypedLine(node, source.fileText)) return undefined;
        finished.push(node);
      }
      frame = frame.outer;
      continue;
    }
    const subtree = frame.next;
    frame.next += WORDS_PER_SUBTREE;
    const symbol = symbols[symbolOf(heap, subtree)] ?? HIDDEN;
    const from = offset + paddingOf(heap, subtree);
    const start = symbol === HIDDEN ? 0 : source.startInFile(from);
    const count = childCountOf(heap, subtree);
    if (count > 0 && symbol.role !== 'name') {
      const end = endOfChildren(heap, subtree);
      frame = frame.inner ??= frameOver(0, 0, frame);
      frame.symbol = symbol;
      frame.start = start;
      frame.mark = finished.length;
      frame.next = end - count * WORDS_PER_SUBTREE;
      frame.end = end;
      continue;
    }
    offset = from + sizeOf(heap, subtree);
    if (symbol === HIDDEN) continue;
    const end = source.endInFile(offset);
    const text =
      symbol.role === 'name'
        ? nameIn(source.text, from, offset)
        : symbol.role === 'verbatim'
          ? detached(source.fileText.slice(start, end))
          : '';
    if (text === undefined) return undefined;
    if (symbol.role === 'comment') comments.push({ start, end });
    else finished.push(new CstNode(symbol.type, start, end, text, NO_CHILDREN));
  }
  return finished[0] && { root: finished[0], comments };
}

function frameOver(next: number, end: number, outer: Frame | undefined): Frame {
  return { outer, inner: undefined, symbol: HIDDEN, start: 0, mark: 0, next, end };
}
