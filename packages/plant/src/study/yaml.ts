import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Document,
  type Node,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import type { FileFinder } from '#converters';
import { copyEntry, InputError, isMap as isConfigMap, setEntry, setOrigin, type Origin } from '#core';
import { readText } from '#data';
import { expansionFault, YAML_LIMITS } from './yaml-limits.js';

// H2Integrate reads YAML 1.1, in which these are booleans and numbers too.
const OLD_BOOLEAN = /^(?:(yes|Yes|YES|on|On|ON)|no|No|NO|off|Off|OFF)$/;
const PLAIN_TAG = /^tag:yaml.org,2002:(str|int|float|bool|null|map|seq|merge|python\/tuple)$/;
const GROUPED_NUMBER = /^[-+]?\d+(_\d+)+(\.\d*)?$/;

/** Turns one YAML text into plain values that remember their file and line. */
class YamlReader {
  private readonly lines = new LineCounter();
  private readonly document: Document;
  private readonly anchors = new Map<Node, Node>();

  /** @param chain This file and those that include it. Empty for text from elsewhere. */
  constructor(
    text: string,
    private readonly name: string,
    private readonly files: FileFinder,
    private readonly chain: readonly string[],
    private readonly tally = { includes: 0, characters: 0 },
  ) {
    tally.characters += text.length;
    if (tally.characters > YAML_LIMITS.characters) {
      throw new InputError(
        `${name}: with its includes this is over ${YAML_LIMITS.characters / 1e6} MB of YAML. Put long series in CSV files.`,
      );
    }
    this.lines.addNewLine(0);
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1))
      this.lines.addNewLine(end + 1);
    this.document = parseDocument(text, { uniqueKeys: false, prettyErrors: false });
    const [error] = this.document.errors;
    if (error?.code === 'RESOURCE_EXHAUSTION')
      this.fail(error.pos[0], `values are nested more than ${YAML_LIMITS.nesting} deep.`);
    if (error) {
      const hint = text.includes(':\u00a0') ? ' A colon is followed by a no-break space: retype it.' : '';
      this.fail(error.pos[0], `this is not valid YAML. ${error.message}.${hint}`);
    }
    const fault = expansionFault(this.document, this.anchors);
    if (fault) this.fail(fault.node, fault.problem);
  }

  read(): unknown {
    return this.valueOf(this.document.contents as Node | null);
  }

  private valueOf(node: Node | null): unknown {
    if (node === null) return null;
    if (isAlias(node)) return this.valueOf(this.anchors.get(node) ?? null);
    if (node.tag === '!include' && isScalar(node)) return this.include(node);
    if (node.tag !== undefined && !PLAIN_TAG.test(node.tag))
      this.fail(node, `the tag '${node.tag}' is not known here. Only '!include FILE' is.`);
    if (isMap(node)) return this.mapOf(node);
    if (!isSeq(node)) return scalarOf(node);
    const list = node.items.map((item) => this.valueOf(item as Node | null));
    setOrigin(list, undefined, this.originOf(node));
    node.items.forEach((item, index) => setOrigin(list, index, this.originOf(item as Node)));
    return list;
  }

  private mapOf(node: YAMLMap): Record<string, unknown> {
    const map: Record<string, unknown> = {};
    const merged: unknown[] = [];
    setOrigin(map, undefined, this.originOf(node));
    if (node.flow) this.refuseCommaInNumber(node);
    for (const { key, value } of node.items) {
      if (!isScalar(key)) this.fail(node, 'a key must be plain text.');
      const name = key.source ?? String(key.value);
      if (Object.hasOwn(map, name))
        this.fail(key, `the key '${name}' is given twice in one map. Remove one.`);
      if (name === '<<') merged.push(this.valueOf(value as Node | null));
      else setEntry(map, name, this.valueOf(value as Node | null), this.originOf(key));
    }
    for (const source of merged.flat()) {
      if (!isConfigMap(source)) this.fail(node, "'<<' takes a map, or a list of maps.");
      for (const key of Object.keys(source)) if (!Object.hasOwn(map, key)) copyEntry(map, key, source);
    }
    return map;
  }

  /** In `{ size: 1,500 }` the comma ends the value, and `500` is a key of its own. */
  private refuseCommaInNumber({ items }: YAMLMap): void {
    items.forEach(({ key, value }, index) => {
      const before = items[index - 1]?.value;
      if (value !== null || !isScalar(key) || !isScalar(before) || before.type !== 'PLAIN') return;
      if (/\d$/.test(before.source ?? '') && /^\d/.test(key.source ?? ''))
        this.fail(
          key,
          `in '${before.source},${key.source}' the comma ends the value, since it is between { and }. Write a number without a comma, as 1500 or 1.5.`,
        );
    });
  }

  private include(node: Scalar): unknown {
    const path = this.files.find(String(node.value), { origin: this.originOf(node) });
    if (this.chain.includes(path))
      this.fail(node, `files include each other: ${[...this.chain, path].join(' → ')}.`);
    if (this.chain.length > YAML_LIMITS.includeDepth)
      this.fail(node, `includes are nested more than ${YAML_LIMITS.includeDepth} deep.`);
    if (++this.tally.includes > YAML_LIMITS.includes)
      this.fail(node, `there are more than ${YAML_LIMITS.includes} includes.`);
    return new YamlReader(readText(path), path, this.files, [...this.chain, path], this.tally).read();
  }

  private originOf(place: Node | number): Origin {
    const offset = typeof place === 'number' ? place : (place.range?.[0] ?? 0);
    return { file: this.name, line: this.chain.length > 0 ? this.lines.linePos(offset).line : undefined };
  }

  private fail(place: Node | number, problem: string): never {
    const { file, line } = this.originOf(place);
    throw new InputError(`${line === undefined ? file : `${file}:${line}`}: ${problem}`);
  }
}

function scalarOf({ value, type }: Scalar): unknown {
  if (typeof value !== 'string' || type !== 'PLAIN') return value;
  const boolean = OLD_BOOLEAN.exec(value);
  if (boolean) return boolean[1] !== undefined;
  return GROUPED_NUMBER.test(value) ? Number(value.replaceAll('_', '')) : value;
}

/** Reads a YAML file with its `!include`s. */
export function readYaml(path: string, files: FileFinder): unknown {
  return new YamlReader(readText(path), path, files, [path]).read();
}

/** Reads YAML that is not in a file. `name` says in messages where it came from. */
export function parseYaml(text: string, name: string, files: FileFinder): unknown {
  return new YamlReader(text, name, files, []).read();
}
