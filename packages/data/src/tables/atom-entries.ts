import { InputError, loadXml, messageOf } from '#core';
import { TABLE_LIMITS } from './limits.js';

/** The texts of an element's innermost elements, by name without its prefix. */
export type Fields = Map<string, string>;

/** An entry of a Green Button feed. */
export interface Entry {
  /** The name of what it holds, such as `ReadingType`. */
  kind?: string;
  readonly links: { readonly rel: string; readonly href: string }[];
  readonly fields: Fields;
  readonly readings: { readonly line: number; readonly fields: Fields }[];
}

const newEntry = (): Entry => ({ links: [], fields: new Map(), readings: [] });

/** Reads a feed as a stream. A document type is refused, so no entity is ever expanded or fetched. */
export function readEntries(text: string, file: string): Entry[] {
  const { xmlCharacters, xmlDepth } = TABLE_LIMITS;
  if (text.length > xmlCharacters)
    throw new InputError(`${file} has more than ${xmlCharacters / 1e6} MB, the limit for XML.`);
  const parser = new (loadXml().SaxesParser)();
  const entries = [newEntry()];
  const open: string[] = [];
  let fields = entries[0].fields;
  let content = '';
  parser.on('doctype', () => {
    throw new InputError(
      `${file} has a DOCTYPE, which may define entities and is not read. Green Button files have none.`,
    );
  });
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    if (name === 'entry') fields = entries[entries.push(newEntry()) - 1].fields;
    const entry = entries[entries.length - 1];
    if (open.at(-1) === 'content') entry.kind = name;
    if (name === 'link') entry.links.push({ rel: tag.attributes.rel ?? '', href: tag.attributes.href ?? '' });
    if (name === 'IntervalReading') entry.readings.push({ line: parser.line, fields: (fields = new Map()) });
    if (open.push(name) > xmlDepth)
      throw new InputError(`${file}:${parser.line}: the XML is nested more than ${xmlDepth} deep.`);
    content = '';
  });
  parser.on('text', (part) => (content += part));
  parser.on('closetag', () => {
    const name = open.pop()!;
    if (name === 'IntervalReading') fields = entries[entries.length - 1].fields;
    else if (content.trim()) fields.set(name, content.trim());
    content = '';
  });
  try {
    parser.write(text.trimStart()).close();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${file}:${parser.line}: the XML is damaged or cut short (${messageOf(error)
        .replace(/^[\d:]+ /, '')
        .slice(0, 80)})`,
    );
  }
  return entries;
}
