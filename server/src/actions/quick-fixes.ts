import type { FileModel } from '../model/file-model';
import type { Code } from '../rules/codes';
import type { Diagnostic } from '../rules/report';
import type { Action, OpenFile, QuickFix } from './action';
import { addMissingCases } from './fixes/add-missing-cases';

const FIXES: Readonly<Partial<Record<Code, readonly QuickFix[]>>> = {
  'non-exhaustive-switch': [addMissingCases],
  'missing-enum-case': [addMissingCases],
};

export function quickFixes(file: FileModel, diagnostic: Diagnostic, openFile: OpenFile): Action[] {
  return (FIXES[diagnostic.code] ?? []).flatMap((fix) => fix(diagnostic, file, openFile));
}
