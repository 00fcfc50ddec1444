import { InputError } from '#core';
import { buildPlant, loadStudyWithFlags, parseSetting, type Plant } from '#plant';
import type { PackedStudy } from '../protocol.js';

export type Input = readonly [variable: string, text: string];

/** As `--set` does. A design variable can also be a list of numbers. */
function setInput(plant: Plant, [variable, text]: Input): void {
  const numbers = text.trim().split(/\s+/).map(Number);
  if (numbers.length > 1 && numbers.every(Number.isFinite)) return plant.setVal(variable, numbers);
  if (text.trim() === '') throw new InputError(`${variable} is blank, but must be a number.`);
  const { value, units } = parseSetting(`${variable}=${text}`);
  plant.setVal(variable, value, { units });
}

/** The plant of the files that are on the host, with these `--config` flags and inputs. */
export async function buildDesign(
  { file, flags }: PackedStudy,
  config: readonly string[],
  inputs: readonly Input[] = [],
): Promise<Plant> {
  const study = loadStudyWithFlags(file, { ...flags, config });
  // The report shows the warnings.
  const plant = await buildPlant(study, { quietChecks: true, onWarning: () => undefined });
  for (const input of inputs) setInput(plant, input);
  return plant;
}
