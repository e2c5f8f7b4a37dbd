const RESERVED = new Set((
  'abstract assert boolean break byte case catch char class const continue default do double else enum extends false final finally float for '
  + 'goto if implements import instanceof int interface long native new null package private protected public return short static strictfp super '
  + 'switch synchronized this throw throws transient true try void volatile while _ var when yield'
).split(' '));

/** `HttpError` gives `httpError`, and `URLPart` gives `urlPart`. */
export function variableNameFor(typeName: string): string {
  return typeName.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (head) => head.toLowerCase());
}

/** The wanted name, or the nearest one that is neither a keyword nor taken. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  const base = RESERVED.has(wanted) ? `${wanted}Value` : wanted;
  let name = base;
  for (let number = 2; isTaken(name); number++) name = `${base}${number}`;
  return name;
}
