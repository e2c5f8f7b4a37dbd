/** Flow between the statement groups of a colon switch. */
import type { Answer } from '../../model/answer';
import type { FileModel } from '../../model/file-model';
import { canAllComplete } from '../../model/flow/completion';
import { bindingsOf, bindingsOfCase } from '../../model/names/bindings';
import type { Switch, SwitchCase } from '../../syntax/ast';

/** Whether control runs off the end of a case into the next one, as it does from a case without statements. */
export function flowsOn({ isArrow, body }: SwitchCase, file: FileModel): Answer {
  return isArrow ? 'no' : canAllComplete(body, file);
}

/** Each case with the one after it. */
export function neighbouringCases({ cases }: Switch): [SwitchCase, SwitchCase][] {
  return cases.slice(1).flatMap((next, index) => (cases[index] ? [[cases[index], next]] : []));
}

/** Whether a case's patterns or its guard introduce variables for its statements. */
export function bindsVariables(switchCase: SwitchCase): boolean {
  return bindingsOfCase(switchCase).length > 0;
}

export function labelsBindVariables({ labels }: SwitchCase): boolean {
  return labels.some((label) => bindingsOf(label).length > 0);
}
