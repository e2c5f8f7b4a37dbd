import { expect, test } from 'vitest';
import { addTriangle, FULL } from '../lsp/editor';
import { useJavac } from '../support/javac';

const javac = useJavac();

test('after a subtype is added and one action has fixed every switch, javac finds no error and no fallthrough', async () => {
  expect(await javac.check(await addTriangle(FULL), { release: 21 })).toEqual([]);
});
