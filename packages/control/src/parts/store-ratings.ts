import { amountUnitsOf, nonNegative, type PortMaker } from '#converters';
import { separateDischargeRate, type StoreRatings } from '#converters/storage/generic';
import { clamp, InputError, type Config, type Reject, type ScalarInput } from '#core';
import type { TObject } from '@sinclair/typebox';
import { shareOf } from './share.js';
import type { storeFields } from './store-fields.js';

/** The inputs that hold a store's ratings. */
export type RatingInputs = { readonly [K in Exclude<keyof StoreRatings, 'selfDischarge'>]: ScalarInput };

interface EfficiencyConfig {
  readonly charge_efficiency?: number;
  readonly discharge_efficiency?: number;
  readonly round_trip_efficiency?: number;
}

/** The efficiencies of charge and discharge, or nothing if the config gives none. */
export function efficienciesOf(
  {
    charge_efficiency: charge,
    discharge_efficiency: discharge,
    round_trip_efficiency: both,
  }: EfficiencyConfig,
  reject: Reject,
): readonly [number, number] | undefined {
  const choice = 'Give either round_trip_efficiency, or both charge_efficiency and discharge_efficiency.';
  if (charge === undefined && discharge === undefined)
    return both === undefined ? undefined : [Math.sqrt(both), Math.sqrt(both)];
  if (both !== undefined) reject('round_trip_efficiency', `is given with another efficiency. ${choice}`);
  return [
    charge ?? reject('charge_efficiency', `is missing. ${choice}`),
    discharge ?? reject('discharge_efficiency', `is missing. ${choice}`),
  ];
}

/** Declares the inputs that hold the ratings which a config gives. */
export function addRatingInputs(
  ports: PortMaker,
  settings: Config<TObject<typeof storeFields>>,
  [charge, discharge]: readonly [number, number],
  reject: Reject,
): RatingInputs {
  const rateUnits = settings.commodity_rate_units;
  const ownDischargeRate = separateDischargeRate(settings, reject);
  const add = (name: string, value: number, description: string, units = 'unitless'): ScalarInput =>
    ports.input(name, units, description, value);
  const chargeRate = add(
    'max_charge_rate',
    settings.max_charge_rate,
    'The greatest rate taken in',
    rateUnits,
  );
  return {
    capacity: add('max_capacity', settings.max_capacity, 'The most that it holds', amountUnitsOf(rateUnits)),
    chargeRate,
    dischargeRate:
      ownDischargeRate === undefined
        ? chargeRate
        : add('max_discharge_rate', ownDischargeRate, 'The greatest rate given out', rateUnits),
    chargeEfficiency: add('charge_efficiency', charge, 'The share of the charge that reaches the stock'),
    dischargeEfficiency: add(
      'discharge_efficiency',
      discharge,
      'The share of the stock drawn that is delivered',
    ),
    minSoc: add('min_charge_percent', settings.min_charge_percent, 'The least state of charge'),
    maxSoc: add('max_charge_percent', settings.max_charge_percent, 'The greatest state of charge'),
    initialSoc: add('init_charge_percent', settings.init_charge_percent, 'The first state of charge'),
  };
}

function efficiencyOf(input: ScalarInput): number {
  if (shareOf(input) > 0) return input.value;
  throw new InputError(`${input.name} is 0, but must be above 0.`);
}

/** The inputs' present values, checked. A first state of charge outside its limits moves to the nearest. */
export function ratingsOf(inputs: RatingInputs): StoreRatings {
  const [minSoc, maxSoc, initialSoc] = [inputs.minSoc, inputs.maxSoc, inputs.initialSoc].map(shareOf);
  if (minSoc > maxSoc)
    throw new InputError(
      `${inputs.minSoc.name} is ${minSoc}, but must be at most ${inputs.maxSoc.name} (${maxSoc}).`,
    );
  return {
    capacity: nonNegative(inputs.capacity),
    chargeRate: nonNegative(inputs.chargeRate),
    dischargeRate: nonNegative(inputs.dischargeRate),
    chargeEfficiency: efficiencyOf(inputs.chargeEfficiency),
    dischargeEfficiency: efficiencyOf(inputs.dischargeEfficiency),
    minSoc,
    maxSoc,
    initialSoc: clamp(initialSoc, minSoc, maxSoc),
  };
}
