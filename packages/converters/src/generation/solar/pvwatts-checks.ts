import type { PvwattsOptions } from './pvwatts-design.js';

/** The path to a key of `pysam_options`, and what is wrong with it. */
export type OptionFault = readonly [path: readonly string[], problem: string];

function hasShape(rows: readonly (readonly number[])[] | undefined, count: number, width: number): boolean {
  return rows?.length === count && rows.every((row) => row.length === width);
}

function isPercent(rows: readonly (readonly number[])[] = []): boolean {
  return rows.every((row) => row.every((value) => value >= 0 && value <= 100));
}

/** The faults that depend on other keys or on the plant, which the schema cannot see. */
export function* optionFaults(options: PvwattsOptions, steps: number, years: number): Generator<OptionFault> {
  const { Shading: shading, Lifetime: life } = options;
  const profiles = [
    ['SystemDesign', 'soiling', options.SystemDesign.soiling],
    ['SolarResource', 'albedo', options.SolarResource.albedo],
  ] as const;
  for (const [group, key, values] of profiles) {
    if (values && ![1, 12, steps].includes(values.length))
      yield [[group, key], `has ${values.length} values, but must have 1, 12 or ${steps}.`];
  }
  for (const key of ['shading_en_azal', 'shading_en_string_option'] as const) {
    if (shading[key]) yield [['Shading', key], 'is not modelled. Use shading_mxh or shading_timestep.'];
  }
  if (shading.shading_en_mxh && !(hasShape(shading.shading_mxh, 12, 24) && isPercent(shading.shading_mxh)))
    yield [['Shading', 'shading_mxh'], 'must have 12 rows of 24 values from 0 to 100.'];
  const byStep = shading.shading_timestep;
  if (shading.shading_en_timestep && !(hasShape(byStep, steps, 1) && isPercent(byStep)))
    yield [['Shading', 'shading_timestep'], `must have ${steps} rows of one value from 0 to 100.`];
  if (life.system_use_lifetime_output && ![1, years].includes(life.dc_degradation?.length ?? 0))
    yield [['Lifetime', 'dc_degradation'], `must have 1 value, or one for each of the ${years} years.`];
}
