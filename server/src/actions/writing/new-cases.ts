/** The text of new cases, and where it goes in a switch. */
import type { FileModel } from '../../model/file-model';
import { canCompleteNormally } from '../../model/flow/completion';
import { isCodeBoundary } from '../../model/flow/jumps';
import { canWrite } from '../../model/language-level';
import { flowsOn } from '../../rules/analysis/groups';
import type { SwitchAnalysis } from '../../rules/analysis/switch-analysis';
import type { Node, Span, Switch } from '../../syntax/ast';
import type { TextEdit } from '../action';
import type { NewLabel } from './label-writer';
import { afterTrailingComment, indentAt, indentUnitAt, insertion, isFirstOnLine, isMultiline, lineEndOf, startOfLine } from './layout';
import type { TypeWriter } from './type-writer';

export interface SwitchStyle {
  readonly isArrow: boolean;
  readonly caseIndent: string;
  /** What goes before a statement of a colon case: a new line with its indentation, or a space. */
  readonly beforeStatement: string;
  /** What goes between two cases. */
  readonly beforeCase: string;
}

export function styleOf(node: Switch, file: FileModel): SwitchStyle {
  const { cases } = node;
  const newline = lineEndOf(file);
  const unit = indentUnitAt(node, file);
  const onOwnLine = cases.findLast(({ start }) => isFirstOnLine(start, file));
  const caseIndent = onOwnLine ? indentAt(onOwnLine.start, file) : indentAt(node.start, file) + unit;
  const isOneLine = cases.length > 0 && !isMultiline(node.body, file);
  const statement = cases.findLast(({ body: [first] }) => first && first.kind !== 'block')?.body[0];
  const statementIndent = statement ? isFirstOnLine(statement.start, file) && indentAt(statement.start, file) : caseIndent + unit;
  return {
    isArrow: cases.at(-1)?.isArrow ?? canWrite(file.level, 'switch-rules'),
    caseIndent,
    beforeStatement: isOneLine || statementIndent === false ? ' ' : newline + statementIndent,
    beforeCase: isOneLine ? ' ' : newline + caseIndent,
  };
}

export function headOf({ text }: NewLabel, { isArrow }: SwitchStyle): string {
  return `${text === undefined ? 'default' : `case ${text}`}${isArrow ? ' ->' : ':'}`;
}

/** The cases one after the other, from the first `case` on, with a tab stop on each body. */
export function writeCases(labels: readonly NewLabel[], analysis: SwitchAnalysis, types: TypeWriter): { text: string; tabStops: Span[] } {
  const { node, file, model } = analysis;
  const style = styleOf(node, file);
  const isOldStyle = model.mustBeExhaustive !== 'yes';
  const doesNothing = isOldStyle || (!node.isExpression && mustStayOpen(node, file));
  const exception = types.write(file.lang.type('UnsupportedOperationException'));
  const tabStops: Span[] = [];
  let text = '';
  for (const [index, label] of labels.entries()) {
    text += (index > 0 ? style.beforeCase : '') + headOf(label, style);
    if (isOldStyle && !style.isArrow && index < labels.length - 1) continue;
    const message = label.text === undefined ? 'Unhandled value' : `Unhandled case: ${label.name}`;
    const body = doesNothing ? (style.isArrow ? '{}' : 'break;') : `throw new ${exception}("${message}");`;
    text += style.isArrow ? ' ' : style.beforeStatement;
    tabStops.push({ start: text.length, end: (text += body).length });
  }
  return { text, tabStops };
}

/** New cases go last, where they cannot dominate an old one. A last group that ran out of the switch gets a `break`. */
export function appendCases(labels: readonly NewLabel[], analysis: SwitchAnalysis, types: TypeWriter): TextEdit[] {
  const { node, file } = analysis;
  const style = styleOf(node, file);
  const brace = node.body.end - 1;
  const written = writeCases(labels, analysis, types);
  const last = node.cases.at(-1);
  const ending = last && !node.isExpression && flowsOn(last, file) !== 'no' ? `${style.beforeStatement}break;` : '';
  const ownLine = isFirstOnLine(brace, file);
  const isInline = style.beforeCase === ' ';
  const end = ownLine ? startOfLine(brace, file) : brace;
  const start = ownLine ? end : node.body.start + file.textOf({ start: node.body.start, end }).trimEnd().length;
  const before = ownLine ? style.caseIndent : style.beforeCase;
  const after = isInline ? ' ' : lineEndOf(file) + (ownLine ? '' : indentAt(node.start, file));
  const tabStops = written.tabStops.map((stop) => ({ start: stop.start + before.length, end: stop.end + before.length }));
  const breakAt = last && (style.beforeStatement === ' ' ? last.end : Math.min(afterTrailingComment(last.end, file), start));
  return [
    ...types.importEdits(),
    ...(ending && breakAt !== undefined ? [insertion(breakAt, ending)] : []),
    { span: { start, end }, text: before + written.text + after, tabStops },
  ];
}

/** Whether new cases that throw would leave later code unreachable, as no old case lets the statement end normally. */
function mustStayOpen(statement: Switch, file: FileModel): boolean {
  for (let node: Node = statement; node.parent && !isCodeBoundary(node); node = node.parent) {
    const parent: Node = node.parent;
    const siblings = parent.kind === 'block' ? parent.statements : parent.kind === 'case' ? parent.body : [];
    const own = siblings.find((each) => each === node);
    if (own && statement.cases.length > 0 && canCompleteNormally(own, file) === 'yes') return false;
    if ((own && own !== siblings.at(-1)) || (parent.kind === 'initializer' && canCompleteNormally(statement, file) !== 'yes')) return true;
  }
  return false;
}
