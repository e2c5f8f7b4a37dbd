import { flowsOn } from '../../rules/analysis/groups';
import type { SwitchAnalysis } from '../../rules/analysis/switch-analysis';
import type { TextEdit } from '../action';
import { endOfTextBefore } from './draft';
import type { NewLabel } from './label-writer';
import { indentAt, isFirstOnLine, lineEndOf } from './layout';
import { styleOf, writeCases } from './new-cases';
import { breakEdit } from './old-cases';
import type { TypeWriter } from './type-writer';

/** New cases go last, where they cannot dominate an old one. A last group that ran out of the switch gets a `break`. */
export function appendCases(labels: readonly NewLabel[], analysis: SwitchAnalysis, types: TypeWriter): TextEdit[] {
  const { node, file } = analysis;
  const { beforeCase, blankLine } = styleOf(node, file);
  const gap = blankLine + beforeCase;
  const brace = node.body.end - 1;
  const start = endOfTextBefore(brace, file);
  const last = node.cases.at(-1);
  const { text, tabStops } = writeCases(labels, analysis, types);
  const keepsBrace = beforeCase === ' ' || (last !== undefined && isFirstOnLine(brace, file));
  return [
    ...types.importEdits(),
    ...(last && !node.isExpression && flowsOn(last, file) !== 'no' ? [breakEdit(last, analysis)] : []),
    {
      span: { start, end: keepsBrace ? start : brace },
      text: gap + text + (keepsBrace ? '' : lineEndOf(file) + indentAt(isFirstOnLine(brace, file) ? brace : node.start, file)),
      tabStops: tabStops.map((stop) => ({ start: stop.start + gap.length, end: stop.end + gap.length })),
    },
  ];
}
