import { isCollection, isMap, isScalar, isSeq, parseDocument, type Document } from 'yaml';
import { readText, type FileFinder } from '#data';
import type { Place } from '../protocol.js';

/** A map, a list or a single value, where the study's YAML writes it. */
export interface WrittenValue {
  /** Its keys from the top of the study, through any included files. */
  readonly path: readonly (string | number)[];
  readonly place: Place;
  /** Absent for a map or a list. */
  readonly text?: string;
}

/** A longer list is a series, whose items are not offered one by one. */
const LONGEST_LIST = 11;
const NAMES_A_FILE = /^(technology|plant|driver)_config$/;

export function readDocument(file: string): Document {
  return parseDocument(readText(file), { uniqueKeys: false });
}

/** All that a valid study writes, in order. What an alias repeats comes once, at its anchor. */
export function writtenValues(top: string, files: FileFinder): WrittenValue[] {
  const found: WrittenValue[] = [];
  const visit = (node: unknown, path: WrittenValue['path'], place: Place): void => {
    if (isScalar(node) && (node.tag === '!include' || NAMES_A_FILE.test(path.join('.')))) {
      if (typeof node.value !== 'string') return;
      const file = files.find(node.value, { origin: { file: place.file, line: 1 } });
      return visit(readDocument(file).contents, path, { file, keys: [] });
    }
    if (isScalar(node)) found.push({ path, place, text: String(node.value) });
    if (isCollection(node)) found.push({ path, place });
    const descend = (item: unknown, key: string | number): void =>
      visit(item, key === '<<' ? path : [...path, key], { ...place, keys: [...place.keys, key] });
    if (isMap(node))
      for (const { key, value } of node.items) if (isScalar(key)) descend(value, key.value as string);
    if (isSeq(node) && (node.items.length <= LONGEST_LIST || node.items.some(isCollection)))
      node.items.forEach(descend);
  };
  visit(readDocument(top).contents, [], { file: top, keys: [] });
  return found;
}
