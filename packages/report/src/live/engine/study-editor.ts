import { isMap, type Document } from 'yaml';
import { basename, dirname, host, join, utf8Bytes } from '#core';
import type { FileFinder } from '#data';
import type { Design, DroppedFile, FileSlot, PackedStudy, Place, Survey } from '../protocol.js';
import { readDocument, writtenValues } from './written-values.js';

const OUTAGE_LIMIT = /^outages\..+\.max_lolp$/;
const OPTIMIZER = 'driver_config.driver.optimization.flag';
/** A page shows one case, and writes no files. */
const SWITCHED_OFF = ['driver_config.driver.design_of_experiments.flag', 'driver_config.recorder.flag'];

/** A value as YAML should hold it. */
function scalarOf(text: string): string | number {
  return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
}

/**
 * Writes a design into the YAML files on the host, and keeps their comments. The engine then reads them as the
 * command line would, so both give the same numbers and messages, and the files are the study to download.
 */
export class StudyEditor {
  /** Every file of the design that was last written, by path. */
  files: Record<string, Uint8Array> = {};
  readonly #places: ReadonlyMap<string, Place>;
  readonly #originals: ReadonlyMap<string, Document>;
  #edited = new Map<string, Document>();

  constructor(
    private readonly study: PackedStudy,
    private readonly survey: Survey,
    finder: FileFinder,
  ) {
    const written = writtenValues(study.file, finder);
    this.#places = new Map(written.map(({ path, place }) => [path.join('.'), place]));
    const files = new Set(written.map(({ place }) => place.file));
    this.#originals = new Map([...files].map((file) => [file, readDocument(file)]));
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
    for (const [id, place] of this.#places)
      if (!design.choose && OUTAGE_LIMIT.test(id))
        this.#edit(place, (document, keys) => document.deleteIn(keys));
    const top = this.#originals.get(this.study.file)!;
    // Only a choice of sizes needs `sizing`, or the weather years that it is made on.
    const needed = design.choose
      ? ['sizing', top.getIn(['uncertain', 'size_on']) === 'every_year' && 'uncertain']
      : [];
    for (const key of ['sweep', 'uncertain', 'sizing'])
      if (top.has(key) && !needed.includes(key))
        this.#edit({ file: this.study.file, keys: [key] }, (document) => document.delete(key));
    for (const [file, document] of this.#edited)
      this.files[file] = utf8Bytes(document.toString({ lineWidth: 0 }));
    for (const path of Object.keys(before)) if (!this.files[path]) host().files.remove(path);
    for (const [path, bytes] of Object.entries(this.files))
      if (bytes !== before[path]) host().files.write(path, bytes);
  }

  #writeValues({ values, asInputs, choose }: Design): void {
    for (const { id, place, written, variable } of this.survey.controls) {
      // An optimizer starts where the study says, and an open size keeps the limits that the study gives it.
      if (asInputs.includes(id) || (choose && variable)) continue;
      const text = choose?.includes(id) ? 'optimize' : (values[id] ?? written);
      if (text === written) continue;
      this.#edit(place, (document, keys) => document.setIn(keys, scalarOf(text)));
    }
  }

  /** The keys that said how to read the study's own file go, since they may not fit this one. */
  #fill({ kind, place }: FileSlot, { name, bytes, column, units }: DroppedFile, index: number): void {
    const file = `dropped-${index + 1}/${basename(name)}`;
    this.files[join(dirname(place.file), file)] = bytes;
    this.#edit(place, (document, keys) => {
      const parameters = document.getIn(keys);
      if (kind === 'resource' && isMap(parameters)) {
        parameters.set('resource_dir', dirname(file));
        parameters.set('resource_filename', basename(file));
        return;
      }
      const series = { file, ...(column && { column: scalarOf(column) }), ...(units && { units }) };
      document.setIn(keys, document.createNode(kind === 'series' ? series : file, { flow: true }));
    });
  }

  #edit(place: Place | undefined, change: (document: Document, keys: Place['keys']) => void): void {
    if (!place) return;
    const document = this.#edited.get(place.file) ?? this.#originals.get(place.file)!.clone();
    this.#edited.set(place.file, document);
    change(document, place.keys);
  }
}
