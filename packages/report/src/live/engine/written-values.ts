import { isCollection, isMap, isScalar, isSeq, parseDocument, type Document } from 'yaml';
import { dirname } from '#core';
import { FileFinder, readText } from '#data';
import { fullPath, splitOverride } from '#plant';
import type { PackedStudy, Place } from '../protocol.js';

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

export function readDocument(source: Place['source'], { flags }: PackedStudy): Document {
  const text = typeof source === 'number' ? splitOverride(flags.config[source])[1] : readText(source);
  return parseDocument(text, { uniqueKeys: false });
}

/** Whether a dotted path is another, or lies under it. */
export function isWithin(id: string, holder: string): boolean {
  return `${id}.`.startsWith(`${holder}.`);
}

/** The whole path of each `--config` flag. */
export function overriddenPaths(study: PackedStudy): string[] {
  const paths = study.flags.config.map((flag) => splitOverride(flag)[0]);
  if (paths.length === 0) return [];
  const top: { assets?: unknown } = readDocument(study.file, study).toJS();
  return paths.map((path) => fullPath(path, top));
}

/**
 * All that a valid study writes, in order. What an alias repeats comes once, at its anchor. What a `--config` flag
 * writes stands in place of what it replaces.
 */
export function writtenValues(study: PackedStudy): WrittenValue[] {
  const files = new FileFinder(dirname(study.file), study.flags.library);
  let found: WrittenValue[] = [];
  const visit = (node: unknown, path: WrittenValue['path'], place: Place): void => {
    if (isScalar(node) && (node.tag === '!include' || NAMES_A_FILE.test(path.join('.')))) {
      if (typeof node.value !== 'string') return;
      const origin = typeof place.source === 'string' ? { file: place.source, line: 1 } : undefined;
      // The file that a flag replaces need not be there.
      const file = files.tryFind(node.value, { origin });
      return file === undefined ? undefined : visitAll(file, path);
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
  const visitAll = (source: Place['source'], path: WrittenValue['path']): void =>
    visit(readDocument(source, study).contents, path, { source, keys: [] });
  visitAll(study.file, []);
  overriddenPaths(study).forEach((id, flag) => {
    const isReplaced = ({ path }: WrittenValue): boolean => isWithin(path.join('.'), id);
    const earlier = found;
    const first = earlier.findIndex(isReplaced);
    found = first < 0 ? earlier : earlier.slice(0, first);
    const after = earlier.slice(found.length).filter((value) => !isReplaced(value));
    visitAll(
      flag,
      id.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key)),
    );
    found.push(...after);
  });
  return found;
}
