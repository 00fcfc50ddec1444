import { dirname, InputError, isMap } from '#core';
import { FileFinder } from '#data';
import { buildPlant, loadStudy, type Plant, type RunResults } from '#plant';
import { CaseSample } from '../../plant/case-sample.js';
import { plantReport } from '../../plant/plant-report.js';
import { formatNumber, formatPercent } from '../../text/format.js';
import type { Control, Design, Outcome, PackedStudy, Survey } from '../protocol.js';
import { StudyEditor } from './study-editor.js';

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
    this.#editor = new StudyEditor(study, survey, new FileFinder(dirname(study.file), study.libraries));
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

  /** The files of a design's study, by path. */
  filesOf(design: Design): Readonly<Record<string, Uint8Array>> {
    this.#editor.write(design);
    return this.#editor.files;
  }

  /** The inputs that a design sets after the plant is built, with their values. */
  inputsOf({ values, asInputs, choose }: Design): [variable: string, text: string][] {
    return this.survey.controls.flatMap(({ id, place, variable }): [string, string][] =>
      !choose && variable && id in values && (!place || asInputs.includes(id))
        ? [[variable, values[id]]]
        : [],
    );
  }

  async #build(design: Design): Promise<Plant> {
    this.#editor.write(design);
    const study = loadStudy(this.study.file, { libraries: this.study.libraries });
    // The report shows the warnings.
    const plant = await buildPlant(study, { quietChecks: true, onWarning: () => undefined });
    for (const [variable, text] of this.inputsOf(design)) {
      const numbers = text.trim().split(/\s+/).map(Number);
      if (text.trim() === '' || !numbers.every(Number.isFinite))
        throw new InputError(`${variable} is '${text}', but must be a number.`);
      plant.setVal(variable, numbers.length === 1 ? numbers[0] : numbers);
    }
    return plant;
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
    const inputs = chosen.filter(({ variable }) => variable && results.plant.problem.has(variable));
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
