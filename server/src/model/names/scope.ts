import type { RecordPattern, TypePattern, Variable } from '../../syntax/ast';
import type { Unknown } from '../answer';
import type { FieldDeclaration } from '../declarations';
import type { FileModel } from '../file-model';
import type { ClassType, Type } from '../types/type';
import type { ClassSymbol } from './class-symbol';
import type { FileScope } from './file-scope';

/** What simple names mean at one place (JLS 6.3, 6.4). */
export interface Scope {
  readonly file: FileScope;
  readonly enclosingClass: ClassSymbol | undefined;
  findType(name: string): Type | undefined;
  findVariable(name: string): VariableSymbol | Unknown | undefined;
}

export type VariableSymbol = FieldSymbol | LocalSymbol;

export interface FieldSymbol {
  readonly kind: 'field';
  readonly owner: ClassSymbol;
  readonly declaration: FieldDeclaration;
  /** The type through which it was reached. */
  readonly site: ClassType;
}

export type LocalDeclaration = Variable | TypePattern | RecordPattern;

export interface LocalSymbol {
  readonly kind: 'local';
  readonly node: LocalDeclaration;
  readonly model: FileModel;
}
