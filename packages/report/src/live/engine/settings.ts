// Gives each `--set` flag a control, in place of the one whose key it overrules.
import { InputError, readableUnits } from '#core';
import { parseSetting, type Plant } from '#plant';
import { labelOf } from '../../text/labels.js';
import type { Control, PackedStudy, Survey } from '../protocol.js';
import { splitNumber } from '../written-number.js';
import { buildDesign } from './build-design.js';
import { groupOf } from './key-roles.js';
import { StudyEditor } from './study-editor.js';

const UNCHANGED = { values: {}, files: {}, asInputs: [] };

/** The control whose key gives an input. A key and its input can have unlike names, so each is changed to see. */
async function giverOf(
  variable: string,
  plant: Plant,
  study: PackedStudy,
  survey: Survey,
): Promise<Control | undefined> {
  const editor = new StudyEditor(study, survey);
  const valueIn = ({ problem }: Plant): string => problem.getArray(variable).join();
  const moves = async (id: string, text: string): Promise<boolean> => {
    editor.write({ ...UNCHANGED, values: { [id]: text } });
    try {
      const trial = await buildDesign(study, editor.config);
      const hasMoved = valueIn(trial) !== valueIn(plant);
      trial.problem.dispose();
      return hasMoved;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  // A size can also move a default, such as a hub's height. So the key must have the input's name, or its digits.
  const digitsOf = (number: number): string => number.toExponential(9).split('e')[0];
  const isAlike = (number: number): boolean =>
    digitsOf(number) === digitsOf(plant.problem.getArray(variable)[0]);
  const isNamesake = ({ id }: Control): number => Number(id.endsWith(`.${variable.split('.').at(-1)}`));
  const owner = variable.startsWith('finance') ? /^(finance|plant_config)\./ : undefined;
  const own = survey.controls.filter(
    ({ id }) => owner?.test(id) ?? id.includes(`.${variable.split('.')[0]}.`),
  );
  try {
    for (const control of own.toSorted((a, b) => isNamesake(b) - isNamesake(a))) {
      const { number, units } = splitNumber(control.written) ?? {};
      if (number === undefined || !(isNamesake(control) || isAlike(number))) continue;
      for (const other of [number / 2, 2 * number, number + 1])
        if (await moves(control.id, `${other}${units}`)) return control;
    }
    return undefined;
  } finally {
    editor.restore();
  }
}

/** @param plant The study's, with nothing set. */
export async function withSettings(survey: Survey, plant: Plant, study: PackedStudy): Promise<Survey> {
  let { controls } = survey;
  for (const { name, value, units } of study.flags.set.map(parseSetting)) {
    const setting = plant.spellingOf(name);
    const own = plant.problem.describe(setting).units;
    const written =
      `${value} ${units ?? (own === 'unitless' ? '' : readableUnits(1, own ?? '').units)}`.trim();
    const giver =
      controls.find((control) => control.variable === setting || control.setting === setting) ??
      (await giverOf(setting, plant, study, survey));
    // A load or a price that comes from a file has no control, but has a slot.
    const [owner, key] = setting.split('.');
    const slot = survey.slots.find(
      ({ id }) =>
        id.includes(`.${owner}.`) &&
        (id.endsWith(`.${key}`) || (/demand$/.test(key) && /demand_profile$/.test(id))),
    );
    const control: Control = {
      ...(giver ?? {
        id: slot?.id ?? setting,
        label: labelOf(setting).replace(':', ''),
        group: groupOf(`assets.${setting}`) ?? 'Other values',
      }),
      impliedUnits:
        own === 'unitless' && /%$/.test(giver?.impliedUnits ?? giver?.written ?? '') ? '%' : undefined,
      written,
      setting,
    };
    controls = giver ? controls.map((one) => (one.id === giver.id ? control : one)) : [...controls, control];
  }
  return { ...survey, controls };
}
