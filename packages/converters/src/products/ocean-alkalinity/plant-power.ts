// The power of an alkalinity plant. Every figure is a default of marine-carbon-management 0.1.1.
import { pumpPower, type Pump, type Range } from '../ocean-capture/auxiliaries.js';
import type { UnitPlant } from '../ocean-capture/unit-schedule.js';
import { BRINE_DENSITY } from './brine.js';
import { DILUTION, type Treatment } from './effluent.js';

const pump = (most: number): Pump => ({ pressure: [most / 10, most], efficiency: 0.8 });
const PUMPS = { intake: pump(1.5), membranes: pump(1.2), acid: pump(1.6), base: pump(6.9), outflow: pump(2) };
/** To tumble acid with concrete, in Wh/kg. */
const TUMBLING = 1.543;

export interface AlkalinityDesign {
  readonly minUnits: number;
  readonly maxUnits: number;
  /** Of one unit, in W and m³/s. */
  readonly unitPower: number;
  readonly unitFlow: number;
  readonly baseShare: number;
  readonly treatment: Treatment;
}

/** The acid and concrete that are tumbled for one unit, in kg/h. */
export function slurryFlow({ unitFlow, baseShare, treatment: { concrete } }: AlkalinityDesign): number {
  return concrete > 0 ? 3600 * unitFlow * (1 - baseShare) * (1000 * BRINE_DENSITY + concrete) : 0;
}

/** The power of the membranes, five pumps and the tumbler, in W. */
export function plantPower(design: AlkalinityDesign): Pick<UnitPlant, 'power' | 'powerFromTanks'> {
  const { minUnits, maxUnits, unitFlow: flow, baseShare, treatment } = design;
  const units: Range = [minUnits, maxUnits];
  const intakes: Range = [(DILUTION - 1) * minUnits, DILUTION * maxUnits];
  const base = (count: number): number => pumpPower(count, units, flow * baseShare, PUMPS.base);
  const acid = (count: number): number => pumpPower(count, units, flow * (1 - baseShare), PUMPS.acid);
  const treating = (count: number, throughMembranes: number): number =>
    pumpPower((DILUTION - 1) * count + throughMembranes, intakes, flow, PUMPS.intake) +
    pumpPower(count, units, flow * treatment.outflow, PUMPS.outflow) +
    count * slurryFlow(design) * TUMBLING;
  return {
    power(count, filling) {
      const running = count + filling;
      const water =
        count > 0
          ? treating(count, running) + pumpPower(running, units, flow, PUMPS.membranes)
          : pumpPower(running, units, flow, PUMPS.intake);
      return running * design.unitPower + base(running) + acid(running) + water;
    },
    powerFromTanks: (count) => treating(count, 0) + base(count) + (treatment.concrete > 0 ? acid(count) : 0),
  };
}
