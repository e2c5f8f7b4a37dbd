import type { Span } from '../ast';
import { LINKS_PER_LEVEL, NESTING_LIMIT, NestingLimitError } from '../limits';
import { detached, nameOf } from '../names';
import type { Source } from '../rewrite';
import type { Cst, CstFile } from './cst';
import { joinsHalfTypedLine } from './half-typed';
import { WORDS_PER_SUBTREE, childCountOf, endOfChildren, paddingOf, sizeOf, symbolOf } from './subtree';
import { HIDDEN, type GrammarSymbol } from './symbols';

interface MeasuredCst extends Cst {
  /** How deep its descendants nest, in links of a chain. */
  readonly height: number;
}

/** A subtree whose children are being read. */
interface Frame {
  readonly parent: Frame | undefined;
  readonly symbol: GrammarSymbol;
  readonly start: number;
  /** Where its children begin among the finished nodes. */
  readonly mark: number;
  readonly end: number;
  next: number;
}

const NO_CHILDREN: readonly MeasuredCst[] = [];

/**
 * Copies a tree that has no error nodes. Gives undefined if the text is broken all the same: tree-sitter takes a reserved word
 * for a name wherever the word itself does not fit. Does not recurse, as the tree may be of any depth.
 */
export function readTree(heap: Int32Array, root: number, symbols: readonly GrammarSymbol[], source: Source): CstFile | undefined {
  const finished: MeasuredCst[] = [];
  const comments: Span[] = [];
  let offset = 0;
  let frame: Frame | undefined = { parent: undefined, symbol: HIDDEN, start: 0, mark: 0, next: root, end: root + WORDS_PER_SUBTREE };
  while (frame) {
    if (frame.next === frame.end) {
      if (frame.symbol !== HIDDEN) {
        const node = nodeOf(frame.symbol.type, frame.start, source.endInFile(offset), '', finished.splice(frame.mark));
        if (joinsHalfTypedLine(node, source.fileText)) return undefined;
        finished.push(node);
      }
      frame = frame.parent;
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
      frame = { parent: frame, symbol, start, mark: finished.length, next: end - count * WORDS_PER_SUBTREE, end };
      continue;
    }
    offset = from + sizeOf(heap, subtree);
    if (symbol === HIDDEN) continue;
    const end = source.endInFile(offset);
    const text = symbol.role === 'name' ? nameOf(source.text.slice(from, offset))
      : symbol.role === 'verbatim' ? detached(source.fileText.slice(start, end)) : '';
    if (text === undefined) return undefined;
    if (symbol.role === 'comment') comments.push({ start, end });
    else finished.push(nodeOf(symbol.type, start, end, text, NO_CHILDREN));
  }
  return finished[0] && { root: finished[0], comments };
}

function nodeOf(type: string, start: number, end: number, text: string, children: readonly MeasuredCst[]): MeasuredCst {
  const node = { type, start, end, text, children, parent: undefined, height: 0 };
  for (const child of children) {
    child.parent = node;
    node.height = Math.max(node.height, child.height + linksTo(child, node));
  }
  if (node.height > NESTING_LIMIT * LINKS_PER_LEVEL) throw new NestingLimitError();
  return node;
}

function linksTo(child: Cst, { type, children }: Cst): number {
  switch (type) {
    case 'binary_expression':
      return child === children[0] ? 0 : LINKS_PER_LEVEL;
    case 'method_invocation':
      return child !== children[0] ? LINKS_PER_LEVEL : Number(child.type !== 'field_access');
    case 'field_access': case 'qualified_name':
      return 1;
    case 'if_statement': case 'ternary_expression':
      return child.type === type ? 1 : LINKS_PER_LEVEL;
    default:
      return LINKS_PER_LEVEL;
  }
}
