const RESERVED_WORDS: ReadonlySet<string> = new Set([
  'abstract', 'assert', 'boolean', 'break', 'byte', 'case', 'catch', 'char', 'class', 'const', 'continue', 'default', 'do', 'double', 'else',
  'enum', 'extends', 'false', 'final', 'finally', 'float', 'for', 'goto', 'if', 'implements', 'import', 'instanceof', 'int', 'interface',
  'long', 'native', 'new', 'null', 'package', 'private', 'protected', 'public', 'return', 'short', 'static', 'strictfp', 'super', 'switch',
  'synchronized', 'this', 'throw', 'throws', 'transient', 'true', 'try', 'void', 'volatile', 'while',
]);

/** JLS 3.8: two names that differ only in these characters are the same. */
const IGNORABLE = /[\p{Cf}\u0080-\u009f]/gu;
const MAX_REMEMBERED_NAMES = 50_000;
const names = new Map<string, string>();

/** JLS 3.9, with the three literals that are words. */
export function isReservedWord(word: string): boolean {
  return RESERVED_WORDS.has(word);
}

/** The name that a word stands for, as one string shared by all files; undefined for a reserved word. */
export function nameOf(word: string): string | undefined {
  const known = names.get(word);
  if (known !== undefined || isReservedWord(word)) return known;
  if (names.size >= MAX_REMEMBERED_NAMES) names.clear();
  const copy = detached(word);
  const name = copy.replace(IGNORABLE, '');
  names.set(copy, name);
  return name;
}

/** A copy of a slice. V8 lets a slice point into the whole text, which then lives as long as the slice does. */
export function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}
