import { expect, test } from 'vitest';
import { copyOfExample, MISSING_TRIANGLE } from '../support/example';

test('the example shows the three headline diagnostics', () => {
  const { diagnostics } = copyOfExample().check('shapes');
  expect(diagnostics.map(({ file, code }) => [file, code])).toEqual([
    ['shapes/src/shapes/Area.java', 'non-exhaustive-switch'],
    ['shapes/src/shapes/Names.java', 'dominated-label'],
    ['shapes/src/shapes/Pen.java', 'fallthrough'],
  ]);
  expect(diagnostics[0].message).toBe(MISSING_TRIANGLE);
});
