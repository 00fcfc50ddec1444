// What every battery model that runs cells has in common, however it is wired.
import type { TObject } from '@sinclair/typebox';
import { convertUnits, field, MATERIAL, type Config, type OwnCheck } from '#core';
import type { AgeingDeclaration } from '../../assets/declaration.js';
import { habit } from '../../base/corrections.js';
import type { PerformanceModel } from '../../base/performance-model.js';
import { IdealStore } from '../generic/ideal-store.js';
import type { Store, StoreRatings } from '../generic/store.js';
import { CellBattery } from './cell-battery.js';
import { CHEMISTRY_NAMES } from './chemistries.js';
import { RecordedBattery, USUAL_INVERTER_EFFICIENCY } from './recorded-battery.js';

export const cellFields = {
  chemistry: field.choice('The cell', CHEMISTRY_NAMES),
  inverter_efficiency: field.number('Each way. Default: 1, or 0.96 if corrected', {
    units: 'unitless',
    exclusiveMinimum: 0,
    maximum: 1,
    optional: true,
  }),
  control_variable: field.choice('What the controller sets', ['input_power'], { default: 'input_power' }),
  ref_module_capacity: field.number('A module', { units: 'kW*h', exclusiveMinimum: 0, default: 400 }),
  ref_module_surface_area: field.number('Its cooled surface', {
    units: 'm**2',
    exclusiveMinimum: 0,
    default: 30,
  }),
};

type CellConfig = Config<TObject<typeof cellFields>>;
type Owner = Pick<PerformanceModel, 'context' | 'time' | 'rateUnits' | 'laterYear'>;

/** New cells at these ratings, in the owner's units of power. */
export function packOf(
  owner: Owner,
  config: CellConfig,
  ratings: StoreRatings,
  startsFromNameplate: boolean = false,
): Store {
  const { steps, stepHours } = owner.time;
  if (ratings.capacity === 0) return new IdealStore(ratings, stepHours);
  const kw = convertUnits(1, owner.rateUnits, 'kW');
  const { inverter_efficiency: inverter = 1 } = config;
  const cells = new CellBattery({
    ...ratings,
    chemistry: config.chemistry,
    capacityKwh: kw * ratings.capacity,
    chargeKw: kw * ratings.chargeRate * inverter,
    dischargeKw: (kw * ratings.dischargeRate) / inverter,
    keepsUse: owner.context.corrected && !owner.laterYear,
    startsFromNameplate,
    stepHours,
    areaPerKwh: config.ref_module_surface_area / config.ref_module_capacity,
  });
  return new RecordedBattery(cells, kw, steps, inverter);
}

/** What the cells lost in the last run, at a yearly rate. New cells may hold more than their nameplate. */
export function packAgeing(lastRun: () => Store | undefined, yearsRun: number): AgeingDeclaration {
  const value = (): number => {
    const store = lastRun();
    return store instanceof RecordedBattery ? 1 - Math.min(1, store.health) ** (1 / yearsRun) : 0;
  };
  const curve = (years: number): number[] | undefined => {
    const store = lastRun();
    return store instanceof RecordedBattery ? store.cells.healthByYear(years) : undefined;
  };
  return { degradation: { value }, curve };
}

/** What a usual inverter would lose of a battery's net output, as a sum over the steps. */
export function inverterLoss(netOutput: Readonly<Float64Array>): number {
  let passed = 0;
  for (const power of netOutput) passed += Math.abs(power);
  return (1 - USUAL_INVERTER_EFFICIENCY) * passed;
}

/** The check for a battery without an inverter, if that loss is material beside `delivered`, a sum over the steps. */
export function inverterHabit(
  config: CellConfig,
  netOutput: Readonly<Float64Array>,
  delivered: number,
): OwnCheck[] {
  if (config.inverter_efficiency !== undefined || !(inverterLoss(netOutput) > MATERIAL * delivered))
    return [];
  return [habit('it has no inverter loss, so its round trip is about 8% too good', 'inverter_efficiency')];
}
