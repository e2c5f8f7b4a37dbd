/** From a diagnostic or a cursor back to the syntax. */
import type { FileModel } from '../model/file-model';
import type { Node } from '../syntax/ast';
import { ancestorsOf, nodeAt } from '../syntax/walk';

/** The innermost node of a kind at an offset. */
export function enclosing<Kind extends Node['kind']>(kind: Kind, offset: number, file: FileModel): (Node & { readonly kind: Kind }) | undefined {
  const innermost = nodeAt(file.syntax, offset);
  return [innermost, ...ancestorsOf(innermost)].find((node): node is Node & { readonly kind: Kind } => node.kind === kind);
}
