import { buildPlant, loadStudy } from 'plantwright/plant';

export const FINANCE = { life: '10 years', discount_rate: '0%' };
/** Output from 06:00 to 18:00. */
export const DAYLIGHT = Array.from({ length: 24 }, (_, hour) => Number(hour >= 6 && hour < 18));
export const IDEAL = {
  charge_efficiency: '100%',
  discharge_efficiency: '100%',
  min_charge: '0%',
  degradation: '0%',
};

export async function buildFile(assets, rest = {}, options = {}) {
  const warnings = [];
  const study = loadStudy({ plantwright: 1, assets, finance: FINANCE, ...rest }, options);
  return {
    plant: await buildPlant(study, { ...options, onWarning: (message) => warnings.push(message) }),
    warnings,
  };
}

/** Runs a plant file, and gives its outputs as plain values. */
export async function runFile(assets, rest = {}, options = {}) {
  const { plant, warnings } = await buildFile(assets, rest, options);
  const results = await plant.run();
  const values = Object.fromEntries(
    Object.entries({ ...results.outputs, ...results.series }).map(([name, { value }]) => [name, value]),
  );
  return { ...results, values, warnings, ids: results.checks.map(({ id }) => id) };
}
