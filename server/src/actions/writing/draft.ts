import type { FileModel } from '../../model/file-model';
import { commentsIn } from '../../rules/analysis/places';
import type { Span } from '../../syntax/ast';
import { contains } from '../../syntax/walk';
import type { TextEdit } from '../action';
import { applyEdits } from '../apply-edits';
import { endOfLine, indentAt, isFirstOnLine, lineEndOf, startOfLine } from './layout';

/** A file with small edits that are yet to be made, for code that is changed and moved at once. */
export class Draft {
  private readonly pending: TextEdit[] = [];

  constructor(readonly file: FileModel) {}

  get edits(): readonly TextEdit[] {
    return this.pending;
  }

  add(edits: readonly TextEdit[]): void {
    this.pending.push(...edits);
  }

  replace({ start, end }: Span, text: string): void {
    this.pending.push({ span: { start, end }, text });
  }

  textOf(span: Span): string {
    const inside = this.pending.filter((edit) => contains(span, edit.span));
    return applyEdits(this.file.textOf(span), inside.map(({ span: { start, end }, text }) => ({ span: { start: start - span.start, end: end - span.start }, text })));
  }
}

/** Removes a statement, with its line if nothing else is on it. The comments inside it stay. */
export function removal(code: Span, file: FileModel): TextEdit {
  const { start, end } = code;
  const lineBreak = lineEndOf(file) + indentAt(start, file);
  const comments = commentsIn(code, file).map((comment) => file.textOf(comment));
  if (comments.length > 0) return { span: { start, end }, text: comments.join(lineBreak) + (endOfLine(end, file) > end ? lineBreak : '') };
  const rest = file.textOf({ start: end, end: endOfLine(end, file) });
  if (rest.trim() !== '') return { span: { start, end: end + rest.length - rest.trimStart().length }, text: '' };
  if (!isFirstOnLine(start, file)) return { span: { start: endOfTextBefore(start, file), end }, text: '' };
  const before = file.textOf({ start: endOfTextBefore(start, file) - 1, end: start });
  const needsNoGap = /^\{|\n[ \t]*\r?\n/.test(before);
  const lineEnds = (needsNoGap ? /^\s*[\r\n]/ : /^[ \t]*(?:\r\n?|\n)/).exec(file.syntax.text.slice(end))?.[0] ?? '';
  return { span: { start: startOfLine(start, file), end: end + lineEnds.length }, text: '' };
}

/** Removes statements, given in the order of the text. */
export function removals(statements: readonly Span[], file: FileModel): TextEdit[] {
  const runs: Span[] = [];
  for (const { start, end } of statements) {
    const joined = runs.at(-1)?.end === endOfTextBefore(start, file) ? runs.pop() : undefined;
    runs.push({ start: joined?.start ?? start, end });
  }
  return runs.map((run) => removal(run, file));
}

/** Where the white space before an offset starts. */
export function endOfTextBefore(offset: number, { syntax: { text } }: FileModel): number {
  let end = offset;
  while (/\s/.test(text.charAt(end - 1))) end--;
  return end;
}
