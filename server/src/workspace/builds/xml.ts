import type * as ParseXml from '@rgrove/parse-xml';

export interface XmlElement {
  readonly name: string;
  /** Its own text, trimmed. */
  readonly text: string;
  readonly children: readonly XmlElement[];
}

/** Returns the root element, or throws. Entities that a document declares for itself stay as they are written. */
export function parseXml(text: string): XmlElement {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Loaded only for a project that has XML to read.
  const library = require('@rgrove/parse-xml') as typeof ParseXml;
  const convert = ({ name, children }: ParseXml.XmlElement): XmlElement => ({
    name,
    text: children.map((child) => (child instanceof library.XmlText ? child.text : '')).join('').trim(),
    children: children.filter((child) => child instanceof library.XmlElement).map(convert),
  });
  const { root } = library.parseXml(text.trimStart(), { ignoreUndefinedEntities: true });
  if (!root) throw new Error('It has no root element.');
  return convert(root);
}

/** The elements that a path of names leads to. `*` stands for any name. */
export function elementsAt(element: XmlElement | undefined, ...path: readonly string[]): XmlElement[] {
  return path.reduce(
    (parents, name) => parents.flatMap(({ children }) => children.filter((child) => name === '*' || child.name === name)),
    element ? [element] : [],
  );
}

export function textAt(element: XmlElement | undefined, ...path: readonly string[]): string | undefined {
  return elementsAt(element, ...path)[0]?.text;
}

export function textsAt(element: XmlElement | undefined, ...path: readonly string[]): string[] {
  return elementsAt(element, ...path).map(({ text }) => text);
}
