// Whether a plant's store simply follows the load, as its charges show.
import { addInto, clamp, minOf } from '#core';
import type { PlantSystem } from '../component/plant-design.js';
import { sourcesOf } from '../system/sources.js';

/** A store takes all surplus wind and sun, and covers every shortfall down to a floor. Shares are of its capacity. */
export interface ChargeRule {
  readonly id: string;
  readonly floor: number;
  readonly opening: number | 'cyclic';
}

/** A rule's charges may differ from the plant's by this share of the capacity. */
const FIT = 1e-6;

/** All that a rule's charges depend on. */
export interface StoreSetting extends Pick<PlantSystem['system'], 'storageCaps' | 'stepHours'> {
  /** Wind and sun less the load, MW. */
  readonly surplus: Float64Array;
}

export function settingOf({ system }: PlantSystem): StoreSetting {
  const surplus = system.load.map((power) => -power);
  for (const { component, available } of sourcesOf(system))
    if (component !== 'balancing_units' && typeof available !== 'number') addInto(surplus, available);
  return { surplus, storageCaps: system.storageCaps, stepHours: system.stepHours };
}

/** The change of charge in each step, if there is room and charge enough, MWh. */
function changesOf(plant: PlantSystem, id: string): Float64Array {
  const { stepHours, storageCaps, surplus } = settingOf(plant);
  const { capPch, capPdis, etaCh, etaDis } = storageCaps[id];
  return surplus.map(
    (power) => stepHours * clamp(power, -capPdis, capPch) * (power > 0 ? etaCh : 1 / etaDis),
  );
}

export function follows(plant: PlantSystem, { id, floor, opening }: ChargeRule): boolean {
  const [{ capE }, charges] = [plant.system.storageCaps[id], plant.socTrajectory[id]];
  let charge = opening === 'cyclic' ? charges[charges.length - 1] : opening * capE;
  return changesOf(plant, id).every((change, t) => {
    charge = clamp(charge + change, floor * capE, capE);
    return Math.abs(charge - charges[t]) <= FIT * capE;
  });
}

/** The rule that gives the charges of a plant's one store in all of some designs, if there is one. */
export function ruleOf(plants: readonly PlantSystem[]): ChargeRule | undefined {
  const [id, ...others] = Object.keys(plants[0].system.storageCaps);
  if (id === undefined || others.length > 0) return undefined;
  const built = plants.filter(({ system }) => system.storageCaps[id].capE > 0);
  const shareOf = (plant: PlantSystem, charge: number): number => charge / plant.system.storageCaps[id].capE;
  const floor = Math.min(1, ...built.map((plant) => shareOf(plant, minOf(plant.socTrajectory[id]))));
  const seen = built.map((plant) => shareOf(plant, plant.socTrajectory[id][0] - changesOf(plant, id)[0]));
  return [floor, 'cyclic' as const, ...seen.map((share) => clamp(share, floor, 1))]
    .map((opening) => ({ id, floor, opening }))
    .find((rule) => built.every((plant) => follows(plant, rule)));
}
