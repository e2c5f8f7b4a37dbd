import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode, encodingOf } from '../../server/src/workspace/encoding';

const TEXT = 'class Café {}\r\n';
const marked = `\uFEFF${TEXT}`;

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(marked)],
  ['Latin-1', Buffer.from(TEXT, 'latin1')],
  ['Latin-1 after a UTF-8 mark', Buffer.concat([Buffer.from('\uFEFF'), Buffer.from(TEXT, 'latin1')])],
  ['UTF-16LE', Buffer.from(marked, 'utf16le')],
  ['UTF-16BE', Buffer.from(marked, 'utf16le').swap16()],
  ['UTF-16LE without a mark', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16BE without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
])('reads %s and writes it back as it was', (_, bytes) => {
  expect(decode(bytes)).toBe(TEXT);
  expect(encode(TEXT, encodingOf(bytes))).toEqual(bytes);
});

test('escapes what Latin-1 cannot hold', () => {
  expect(decode(encode('case Ω, é', { name: 'latin1', hasMark: false }))).toBe('case \\u03a9, é');
});

test('any even number of bytes survives a round trip', () => {
  fc.assert(fc.property(fc.uint8Array().filter(({ length }) => length % 2 === 0), (bytes) => {
    expect([...encode(decode(bytes), encodingOf(bytes))]).toEqual([...bytes]);
  }), { seed: 4, numRuns: 500 });
});
