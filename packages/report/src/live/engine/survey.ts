import { basename } from '#core';
import type { Plant } from '#plant';
import { optimizedNames } from '#plant/drivers';
import { titled } from '../../text/labels.js';
import type { Control, FileSlot, PackedStudy, Survey } from '../protocol.js';
import { splitNumber } from '../written-number.js';
import { buildDesign } from './build-design.js';
import { labelOfPath, meaningOf } from './control-labels.js';
import { groupOf, isPlantFileSize, slotKindOf } from './key-roles.js';
import { withSettings } from './settings.js';
import { writtenValues, type WrittenValue } from './written-values.js';

function controlOf({ path, place, text }: WrittenValue, plant: Plant): Control[] {
  const id = path.join('.');
  const group = groupOf(id);
  const common = { id, label: labelOfPath(path, plant), place };
  if (isPlantFileSize(id)) {
    const isFixed = text !== undefined && text !== 'optimize';
    const { existing, capex } = plant.study.config.plant_file!.assets[path[1]];
    const isChoosable = !isFixed || (!existing && capex !== undefined);
    return [{ ...common, group: 'Sizes', written: isFixed ? text : 'optimize', isChoosable }];
  }
  if (!group || text === undefined || !splitNumber(text)) return [];
  return [{ ...common, ...(!plant.study.config.plant_file && meaningOf(path, plant)), group, written: text }];
}

function slotOf({ path, place, text }: WrittenValue, all: readonly WrittenValue[], plant: Plant): FileSlot[] {
  const id = path.join('.');
  const fileKey = new Set([`${id}.file`, `${id}.resource_filename`]);
  const named = text === undefined ? all.find((one) => fileKey.has(one.path.join('.')))?.text : undefined;
  const kind = slotKindOf(id) ?? (named && !/tariff|turbine|curve/.test(String(path.at(-1))) && 'series');
  if (!kind) return [];
  const label = kind === 'weather' ? `${titled(String(path[1]))} weather` : labelOfPath(path, plant);
  const file = named ?? (kind === 'weather' ? text : undefined);
  return [{ id, label, kind, place, written: file ? basename(file) : (text ?? "The study's own") }];
}

/** The rates that are 0% unless a plant file gives them. A client asks about them all the same. */
function unwrittenRates(values: readonly WrittenValue[], { study }: Plant): WrittenValue[] {
  const place = values.find(({ path }) => path.join('.') === 'finance')?.place;
  if (!place) return [];
  return (['inflation', 'tax_rate'] as const)
    .filter((key) => study.config.plant_file!.finance[key] === undefined)
    .map((key) => ({ path: ['finance', key], place: { ...place, keys: [...place.keys, key] }, text: '0%' }));
}

/** The control of the key that gives a design variable its first value: by its name, or else by that value. */
function controlGiving(variable: string, controls: readonly Control[], plant: Plant): Control | undefined {
  const [owner, name] = variable.split('.');
  const own = controls.filter(({ id }) => id.startsWith(`technology_config.technologies.${owner}.`));
  const named = controls.find(({ id }) => id === variable) ?? own.find(({ id }) => id.endsWith(`.${name}`));
  if (named || !plant.problem.has(variable)) return named;
  const value = plant.problem.getVal(variable);
  const equal = own.filter(({ group, written }) => group === 'Sizes' && Number(written) === value);
  return equal.length === 1 ? equal[0] : undefined;
}

/** Labels that would be alike, such as those of two credits, are numbered. */
function toldApart(controls: readonly Control[]): Control[] {
  return controls.map((control) => {
    const alike = controls.filter(({ label }) => label === control.label);
    return alike.length > 1
      ? { ...control, label: `${control.label} (${alike.indexOf(control) + 1})` }
      : control;
  });
}

/** What a reader can change in a study that is on the host. */
export async function surveyOf(study: PackedStudy): Promise<Survey> {
  const plant = await buildDesign(study, study.flags.config);
  const written = writtenValues(study);
  // A file that is included twice has one control for both.
  const byPlace = new Map(written.toReversed().map((value) => [JSON.stringify(value.place), value]));
  const values = [...byPlace.values()].toReversed();
  const controls = [...values, ...unwrittenRates(values, plant)].flatMap((value) => controlOf(value, plant));
  for (const variable of optimizedNames(plant.study)) {
    const giver = controlGiving(variable, controls, plant);
    if (giver) controls[controls.indexOf(giver)] = { ...giver, group: 'Sizes', variable };
    else if (plant.problem.has(variable)) {
      const label = labelOfPath(variable.split('.'), plant);
      const start = plant.problem.getArray(variable).join(' ');
      controls.push({ id: variable, group: 'Sizes', label, written: start, variable });
    }
  }
  const survey = {
    controls: toldApart(controls),
    slots: values.flatMap((value) => slotOf(value, values, plant)),
    canChoose: controls.some(({ isChoosable, variable }) => isChoosable || variable),
  };
  return withSettings(survey, plant, study);
}
