import type { FileModel } from '../../../model/file-model';
import { placeOf } from '../../../model/flow/effects';
import type { Expression, Statement } from '../../../syntax/ast';

export interface PlainAssignment {
  readonly target: Expression;
  /** Equal for assignments to one variable. */
  readonly key: string;
  readonly value: Expression;
}

/** `v = value;` or `this.v = value;`, where it makes no difference whether the left side is evaluated first. */
export function assignmentOf(statement: Statement | undefined, file: FileModel): PlainAssignment | undefined {
  if (statement?.kind !== 'expression-statement' || statement.expression.kind !== 'assignment') return undefined;
  const { target, operator, value } = statement.expression;
  const isPlain = operator === '=' && (target.kind === 'identifier' || (target.kind === 'field-access' && target.target.kind === 'this'));
  const place = isPlain ? placeOf(target, file) : undefined;
  return place && { target, key: place.key, value };
}
