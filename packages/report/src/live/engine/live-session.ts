import { InputError, isMap } from '#core';
import type { Plant, RunResults } from '#plant';
import { CaseSample } from '../../plant/case-sample.js';
import { plantReport } from '../../plant/plant-report.js';
import { formatNumber, formatPercent } from '../../text/format.js';
import type { Control, Design, Outcome, PackedStudy, Survey } from '../protocol.js';
import { buildDesign, type Input } from './build-design.js';
import { StudyEditor } from './study-editor.js';
import { isWithin } from './written-values.js';

export interface Watch {
  /** It ends the choice of a plant file's sizes at the best so far, and an optimizer with its reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (text: string) => void;
}

/** A packed study on the current host, run again for each design. */
export class LiveSession {
  readonly #editor: StudyEditor;
  #last: RunResults | undefined;

  constructor(
    readonly study: PackedStudy,
    private readonly survey: Survey,
  ) {
    this.#editor = new StudyEditor(study, survey);
  }

  /** The study as it is written, with the sizes that it leaves open to be chosen. */
  asWritten(): Design {
    const open = this.survey.controls.filter(({ written, variable }) => written === 'optimize' || variable);
    return {
      values: {},
      files: {},
      asInputs: [],
      ...(open.length > 0 && { choose: open.map(({ id }) => id) }),
    };
  }

  async run(design: Design, watch: Watch = {}): Promise<Outcome> {
    const cases = new CaseSample();
    const original = await this.#build(design);
    const results = await this.#runPlant(original, cases, watch);
    const report = plantReport(results, { original, cases });
    const found = design.choose ? await this.#withChosen(design, results) : design;
    // What a stopped search found cannot be found again, so the study to download must state it.
    if (design.choose && watch.signal?.aborted) return this.run({ ...found, choose: undefined });
    return { design: found, report };
  }

  async resultsOf(design: Design): Promise<RunResults> {
    return this.#runPlant(await this.#build(design), new CaseSample(), {});
  }

  /** A design's study: its files by path, and the `--config` and `--set` flags that go with them. */
  studyOf(design: Design): {
    files: Readonly<Record<string, Uint8Array>>;
    config: readonly string[];
    inputs: Input[];
  } {
    this.#editor.write(design);
    const { files, config } = this.#editor;
    return { files, config, inputs: this.survey.controls.flatMap((control) => inputOf(control, design)) };
  }

  #build(design: Design): Promise<Plant> {
    const { config, inputs } = this.studyOf(design);
    return buildDesign(this.study, config, inputs);
  }

  async #runPlant(plant: Plant, cases: CaseSample, { signal, onProgress }: Watch): Promise<RunResults> {
    // A solver's memory is not collected as garbage.
    this.#last?.plant.problem.dispose();
    let rounds = 0;
    this.#last = await plant.run({
      signal,
      uncertainty: false,
      recorders: [cases],
      onSizing({ cost, gap }) {
        const proof = gap < 1 ? `, within ${formatPercent(gap, 2)}` : '';
        onProgress?.(`Round ${++rounds}: about ${formatNumber(cost)} USD/year${proof}`);
      },
      onProgress({ evaluations, objective }) {
        cases.noteBest(evaluations, objective);
        onProgress?.(
          `Case ${evaluations}${objective === undefined ? '' : `: best ${formatNumber(objective)}`}`,
        );
      },
    });
    return this.#last;
  }

  async #withChosen(design: Design, results: RunResults): Promise<Design> {
    const chosen = this.survey.controls.filter(({ id }) => design.choose!.includes(id));
    const texts = chosen.map((control) => [control.id, chosenText(control, results)]);
    const values = { ...design.values, ...Object.fromEntries(texts) };
    const inputs = chosen.filter(
      ({ variable, setting }) => variable && !setting && results.plant.problem.has(variable),
    );
    const asInputs: string[] = [];
    for (const { id, variable } of inputs) {
      const others = inputs.flatMap((other) => (other.id === id ? [] : other.id));
      const trial = { ...design, values, asInputs: others, choose: undefined };
      if (!(await this.#gives(trial, variable!, values[id]))) asInputs.push(id);
    }
    return { ...design, values, asInputs };
  }

  /** Whether a design's study gives an input this value. A key for a whole number cannot give 12.4. */
  async #gives(design: Design, variable: string, text: string): Promise<boolean> {
    try {
      const { problem } = await this.#build(design);
      const given = problem.getArray(variable).join(' ');
      problem.dispose();
      return given === text;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }
}

/** What a control sets after the plant is built, if anything. */
function inputOf(
  { id, place, written, variable, setting }: Control,
  { values, files, asInputs, choose }: Design,
): Input[] {
  if (setting) {
    // An optimizer starts from it, but a plant file's open size is no input. A dropped file stands in for it.
    if (choose?.includes(id)) return variable ? [[setting, written]] : [];
    return Object.keys(files).some((slot) => isWithin(id, slot)) ? [] : [[setting, values[id] ?? written]];
  }
  return !choose && variable && id in values && (!place || asInputs.includes(id))
    ? [[variable, values[id]]]
    : [];
}

/** The value that a run chose for a control, with all its digits. */
function chosenText({ id, variable }: Control, { appraisal, plant }: RunResults): string {
  if (variable && plant.problem.has(variable)) return plant.problem.getArray(variable).join(' ');
  const keys = id.split('.');
  if (variable)
    return String(
      keys.reduce<unknown>((holder, key) => (isMap(holder) ? holder[key] : undefined), plant.study.config),
    );
  const { sizes } = appraisal!.assets.find(({ name }) => name === keys[1])!;
  const { value, unit } = sizes.find(({ key }) => key === keys[2])!;
  return `${value} ${unit}`;
}
