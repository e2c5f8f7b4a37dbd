/** The part of Groovy and Kotlin that build scripts configure things with. Statements are expressions too. */
export type Node =
  | { readonly kind: 'literal'; readonly value: string | number | boolean }
  | { readonly kind: 'template'; readonly parts: readonly Node[] }
  | { readonly kind: 'list'; readonly items: readonly Node[] }
  | { readonly kind: 'map'; readonly entries: readonly (readonly [key: Node, value: Node])[] }
  | Selection
  | Call
  | Block
  | { readonly kind: 'not'; readonly operand: Node }
  | { readonly kind: 'binary'; readonly operator: string; readonly left: Node; readonly right: Node }
  | { readonly kind: 'if'; readonly condition: Node; readonly whenTrue: Node; readonly whenFalse: Node }
  | { readonly kind: 'sequence'; readonly statements: readonly Node[] }
  | { readonly kind: 'assign'; readonly target: Selection; readonly appends: boolean; readonly value: Node }
  | { readonly kind: 'declare'; readonly name: string; readonly value: Node }
  /** Kotlin's `val name by project` and `by extra`. */
  | { readonly kind: 'declare-property'; readonly name: string; readonly owner: Node }
  | { readonly kind: 'function'; readonly name: string; readonly body: Block }
  | { readonly kind: 'return'; readonly value: Node }
  /** Code that may run any number of times, and has no known value. */
  | { readonly kind: 'opaque'; readonly statements: readonly Node[] };

/** `name`, `target.name` or `target[name]`. */
export interface Selection {
  readonly kind: 'select';
  readonly target: Node | undefined;
  readonly name: Node;
}

export interface Call {
  readonly kind: 'call';
  readonly callee: Selection;
  readonly typeArgument: string | undefined;
  /** Named arguments come first, as one map. A trailing block comes last. */
  readonly arguments: readonly Node[];
}

export interface Block {
  readonly kind: 'block';
  readonly parameters: readonly string[];
  readonly statements: readonly Node[];
}

export const UNKNOWN: Node = { kind: 'opaque', statements: [] };

export function literal(value: string | number | boolean): Node {
  return { kind: 'literal', value };
}

export function select(target: Node | undefined, name: string): Selection {
  return { kind: 'select', target, name: literal(name) };
}

export function call(callee: Selection, callArguments: readonly Node[], typeArgument?: string): Call {
  return { kind: 'call', callee, typeArgument, arguments: callArguments };
}

/** The name that a selection or a call's callee spells out. */
export function writtenName(node: Node): string | undefined {
  if (node.kind === 'call') return writtenName(node.callee);
  return node.kind === 'select' && node.name.kind === 'literal' ? String(node.name.value) : undefined;
}
