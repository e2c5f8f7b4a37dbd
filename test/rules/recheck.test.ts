import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recheck } from '../../server/src/rules/recheck';
import { program } from '../support/program';

const OPTIONS = { likeJavac: false, severities: {} };
const TEXT = `class T {
    sealed interface Shape {}
    record Circle() implements Shape {}
    static class Square implements Shape {}

    int first(Shape shape) {
        return switch (shape) {
            case Circle c -> 1;
        };
    }

    int second(Object o) {
        enum Local { A, B }
        switch (Local.A) {
            case A: o = null;
            default:
        }
        return switch (o) {
            case Object any -> 1;
            case String s -> 2;
        };
    }

    class Inner implements Shape {
        { switch (Thread.State.NEW) { case NEW: } }
    }
}`;

const versionOf = (text, previous) => recheck(program(text).file, OPTIONS, previous);

test('an edit inside a body keeps the findings of the others without checking them again', () => {
  const first = versionOf(TEXT, undefined);
  const marked = {
    ...first,
    report: { ...first.report, diagnostics: first.report.diagnostics.map((each) => ({ ...each, message: 'kept' })) },
  };
  const { report } = versionOf(TEXT.replace('c -> 1', 'c -> 100'), marked);
  expect(report.diagnostics.filter(({ message }) => message !== 'kept').map(({ code }) => code)).toEqual([
    'non-exhaustive-switch',
  ]);
  expect(report.diagnostics).toHaveLength(first.report.diagnostics.length);
});

test('after any sequence of edits the report equals a fresh one', () => {
  const insertion = fc.constantFrom(
    '',
    ' ',
    '\n',
    'x',
    '{',
    '}',
    ';',
    '/*',
    '"',
    'case Square q -> 2;',
    'break;',
    'default -> 0;',
    'new Shape() {};',
  );
  const edit = fc.record({ at: fc.nat(), cut: fc.constantFrom(0, 0, 1, 12), insertion });
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
      let version = versionOf(TEXT, undefined);
      for (const { at, cut, insertion } of edits) {
        const offset = at % version.text.length;
        version = versionOf(version.text.slice(0, offset) + insertion + version.text.slice(offset + cut), version);
        expect(version.report).toEqual(versionOf(version.text, undefined).report);
      }
    }),
    { seed: 5, numRuns: 300 },
  );
});
