import type { FileModel } from '../../model/file-model';
import { usesOf } from '../../model/flow/variables';
import { bindingsOf } from '../../model/names/bindings';
import { analysisOf } from '../../rules/analysis/switch-analysis';
import type { Name, Pattern, RecordPattern } from '../../syntax/ast';
import type { Action, QuickFix, TextEdit } from '../action';
import { outermostPattern, patternAt } from '../locate';
import { conditionEdits } from '../writing/guards';
import { matchesEveryRecord, wholeRecordType } from '../writing/record-patterns';
import { replacement } from '../writing/removal';
import { TypeWriter } from '../writing/type-writer';

/** Rewrites `Point(int x, int y) p` to what of it is used: the components, the record, or the record and then its components. */
export const dropRecordName: QuickFix = ({ cause, span }, file) => {
  const node = cause === 'named-record' ? patternAt('record-pattern', span, file) : undefined;
  if (!node?.name) return [];
  const action = (title: string, edits: readonly TextEdit[] | undefined): Action[] =>
    (edits ? [{ id: 'drop-record-name', title, isPreferred: true, build: () => [{ file, edits }] }] : []);
  const { text } = node.name;
  if (usesOf(node, file).length === 0) return action(`Drop the name ${text}`, [replacement({ start: node.list.end, end: node.end }, '', file)]);
  return action(`Bind the record to ${text} with a type pattern`, bindWhole(node, node.name, file));
};

function bindWhole(node: RecordPattern, name: Name, file: FileModel): TextEdit[] | undefined {
  const types = new TypeWriter(node, file);
  const type = wholeRecordType(node, types, file);
  // As a component, a type pattern may match null where the record pattern did not.
  const isNested = node.parent?.kind === 'record-pattern';
  if (!type) return undefined;
  if (!isNested && matchesEveryRecord(node, file) && node.components.flatMap(bindingsOf).every((binding) => usesOf(binding, file).length === 0)) {
    return [...types.importEdits(), replacement({ start: node.type.start, end: node.list.end }, type, file)];
  }
  const whole = outermostPattern(node);
  const span = { start: node.type.start, end: node.list.end };
  const guard = isExhaustiveWithout(whole, file) ? conditionEdits(whole, `${name.text} instanceof ${file.textOf(span)}`, file) : undefined;
  return guard && [...types.importEdits(), { span, text: type }, ...guard];
}

function isExhaustiveWithout(pattern: Pattern, file: FileModel): boolean {
  const node = pattern.parent?.kind === 'case' ? pattern.parent.parent : undefined;
  if (node?.kind !== 'switch') return true;
  const analysis = analysisOf(node, file);
  const { labels, defaultLabel } = analysis.model;
  return defaultLabel !== undefined || analysis.coverageOfLabels(labels.filter((label) => label.node !== pattern)).kind === 'complete';
}
