import { isMap, type Document } from 'yaml';
import { basename, dirname, host, join, utf8Bytes } from '#core';
import { splitOverride } from '#plant';
import type { Design, DroppedFile, FileSlot, PackedStudy, Place, Survey } from '../protocol.js';
import {
  isWithin,
  overriddenPaths,
  readDocument,
  writtenValues,
  type WrittenValue,
} from './written-values.js';

const OUTAGE_LIMIT = /^outages\..+\.max_lolp$/;
const OPTIMIZER = 'driver_config.driver.optimization.flag';
/** A page shows one case, and writes no files. */
const SWITCHED_OFF = ['driver_config.driver.design_of_experiments.flag', 'driver_config.recorder.flag'];
/** Where an H2Integrate resource has its file's folder and name. */
const FILE_KEYS = ['resource_dir', 'resource_filename'];

/** A value as YAML should hold it. */
function scalarOf(text: string): string | number {
  return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
}

/**
 * Writes a design into the YAML files on the host, with their comments kept, and into the `--config` flags. The engine
 * then reads them as the command line would, so both give the same numbers and messages, and the files
 * are the study to download.
 */
export class StudyEditor {
  /** Every file of the design that was last written, by path. */
  files: Record<string, Uint8Array> = {};
  /** Its `--config` flags. */
  config: readonly string[] = [];
  readonly #overridden: readonly string[];
  readonly #isSizedOnYears: boolean;
  readonly #limits: readonly WrittenValue[];
  readonly #places: ReadonlyMap<string, Place>;
  readonly #originals: ReadonlyMap<Place['source'], Document>;
  #edited = new Map<Place['source'], Document>();

  constructor(
    private readonly study: PackedStudy,
    private readonly survey: Survey,
  ) {
    const written = writtenValues(study);
    this.#overridden = overriddenPaths(study);
    this.#places = new Map(written.map(({ path, place }) => [path.join('.'), place]));
    // A limit that a flag replaces would count again once the flag has gone.
    const all = [...writtenValues({ ...study, flags: { ...study.flags, config: [] } }), ...written];
    this.#limits = all.filter(({ path }) => OUTAGE_LIMIT.test(path.join('.')));
    const sources = new Set([study.file, ...all.map(({ place }) => place.source)]);
    this.#isSizedOnYears = written.some(
      ({ path, text }) => path.join('.') === 'uncertain.size_on' && text === 'every_year',
    );
    this.#originals = new Map([...sources].map((source) => [source, readDocument(source, study)]));
  }

  write(design: Design): void {
    const before = this.files;
    this.files = { ...this.study.files };
    this.#edited = new Map();
    this.#writeValues(design);
    this.survey.slots.forEach(
      (slot, i) => design.files[slot.id] && this.#fill(slot, design.files[slot.id], i),
    );
    for (const id of design.choose ? SWITCHED_OFF : [...SWITCHED_OFF, OPTIMIZER])
      this.#edit(this.#places.get(id), (document, keys) => document.setIn(keys, false));
    // A limit on outages only guides the choice of sizes.
    const limits = design.choose ? [] : this.#limits;
    for (const { place } of limits) this.#edit(place, (document, keys) => document.deleteIn(keys));
    // Only a choice of sizes needs `sizing`, or the weather years that it is made on.
    const needed = design.choose ? ['sizing', this.#isSizedOnYears && 'uncertain'] : [];
    const unneeded = ['sweep', 'uncertain', 'sizing'].filter((key) => !needed.includes(key));
    for (const key of unneeded)
      if (this.#originals.get(this.study.file)!.has(key))
        this.#edit({ source: this.study.file, keys: [key] }, (document) => document.delete(key));
    for (const [source, document] of this.#edited)
      if (typeof source === 'string') this.files[source] = utf8Bytes(document.toString({ lineWidth: 0 }));
    this.config = this.#flagsBeside([...unneeded, ...limits.map(({ path }) => path.join('.'))], design);
    for (const path of Object.keys(before)) if (!this.files[path]) host().files.remove(path);
    for (const [path, bytes] of Object.entries(this.files))
      if (bytes !== before[path]) host().files.write(path, bytes);
  }

  /** Leaves the files on the host as the study has them. */
  restore(): void {
    for (const [path, bytes] of Object.entries(this.study.files)) host().files.write(path, bytes);
  }

  /** The flags as edited, without those that would bring back a key that has gone, or overrule a dropped file. */
  #flagsBeside(gone: readonly string[], { files }: Design): string[] {
    const filled = this.survey.slots.filter(({ id }) => files[id]);
    const isOverruling = (path: string): boolean =>
      filled.some(({ id, kind }) =>
        kind === 'resource' ? FILE_KEYS.some((key) => path === `${id}.${key}`) : path.startsWith(`${id}.`),
      );
    return this.study.flags.config.flatMap((flag, i) => {
      const path = this.#overridden[i];
      if (gone.some((key) => isWithin(path, key)) || isOverruling(path)) return [];
      const yaml = this.#edited.get(i)?.toString({ lineWidth: 0, collectionStyle: 'flow' }).trim();
      return yaml === undefined ? flag : `${splitOverride(flag)[0]}=${yaml}`;
    });
  }

  #writeValues({ values, asInputs, choose }: Design): void {
    for (const { id, place, written, variable, setting } of this.survey.controls) {
      // An optimizer starts where the study says, and an open size keeps the limits that the study gives it.
      if (asInputs.includes(id) || (choose && variable)) continue;
      const text = choose?.includes(id) ? 'optimize' : (values[id] ?? written);
      if (text === written || (setting && !choose?.includes(id))) continue;
      this.#edit(place, (document, keys) => document.setIn(keys, scalarOf(text)));
    }
  }

  /** The keys that said how to read the study's own file go, since they may not fit this one. */
  #fill({ kind, place }: FileSlot, { name, bytes, column, units }: DroppedFile, index: number): void {
    const file = `dropped-${index + 1}/${basename(name)}`;
    this.files[join(dirname(typeof place.source === 'string' ? place.source : this.study.file), file)] =
      bytes;
    this.#edit(place, (document, keys) => {
      const parameters = document.getIn(keys);
      if (kind === 'resource' && isMap(parameters)) {
        [dirname(file), basename(file)].forEach((name, i) => parameters.set(FILE_KEYS[i], name));
        return;
      }
      const series = { file, ...(column && { column: scalarOf(column) }), ...(units && { units }) };
      document.setIn(keys, document.createNode(kind === 'series' ? series : file, { flow: true }));
    });
  }

  #edit(place: Place | undefined, change: (document: Document, keys: Place['keys']) => void): void {
    if (!place) return;
    const document = this.#edited.get(place.source) ?? this.#originals.get(place.source)!.clone();
    this.#edited.set(place.source, document);
    change(document, place.keys);
  }
}
