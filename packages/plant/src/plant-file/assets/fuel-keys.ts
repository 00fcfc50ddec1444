import {
  DIESEL_CURVE,
  FUELS,
  perLitreOfDiesel,
  type Fuel,
  type FuelName,
} from '#converters/generation/generator';
import { convertUnits, field, type ScalarInput } from '#core';
import { quantityField, SHARE, type QuantityKind } from '#data/quantities';
import { optional, setting } from '../keys/fields.js';
import type { KeyReader, Path } from '../keys/key-reader.js';

const CURVE_SOURCE = 'Skarstein and Uhlen (1989), scaled from diesel by heating value';

export const fuelFields = {
  fuel: field.choice(
    'What it burns. Hydrogen with no price comes from the plant',
    ['diesel', 'gas', 'natural_gas', 'propane', 'hydrogen'],
    optional,
  ),
  fuel_price: quantityField('Such as 1.2 USD/L, 4 USD/gal, 5 USD/MMBtu or 6 USD/kg', optional),
  fuel_use: quantityField(
    'For each unit of output, such as 0.25 L/kWh or 9000 Btu/kWh. Default: as a diesel set',
    optional,
  ),
  idle_fuel_use: quantityField(
    'For each unit of size while it runs, such as 0.08 L/h/kW. Default: as a diesel set, or 0 if fuel_use is given',
    optional,
  ),
  min_load: setting('Its least output while it runs. A surplus is spilled', SHARE, [
    '25%',
    'Our own assumption',
  ]),
};

/** A generator's fuel, with every input in the fuel's own units. */
export interface FuelInputs {
  readonly name: FuelName;
  readonly fuel: Fuel;
  /** Absent for hydrogen from the plant's own bus. */
  readonly price: ScalarInput | undefined;
  readonly use: ScalarInput;
  readonly idleUse: ScalarInput;
  readonly minLoad: ScalarInput;
}

interface Measured extends QuantityKind {
  /** What a value in these units is multiplied by, to be in the fuel's own. */
  readonly factor: number;
}

/** A kind for each way of measuring the fuel, its own first. */
function kindsOf(
  fuel: Fuel,
  unitsWith: (measure: string) => string,
  power: number,
  example: number,
): Measured[] {
  return Object.entries(fuel.measures).map(([measure, amount]) => ({
    units: unitsWith(measure),
    noun: `given by ${measure === 'MMBtu' ? 'energy' : measure === 'kg' ? 'mass' : 'volume'}`,
    example: `${Number((example * amount ** power).toPrecision(2))} ${unitsWith(measure).replace('^', '')}`,
    factor: amount ** -power,
  }));
}

function fuelInput(
  keys: KeyReader,
  key: string,
  kinds: Measured[],
  description: string,
  usual: number = 0,
): ScalarInput {
  const { value, kind } = keys.has(key) ? keys.any([key], kinds) : { value: usual, kind: kinds[0] };
  return keys.port(key, kinds[0], description, value * kind.factor);
}

/** An amount of a fuel in any measure, in the fuel's own units. */
export function fuelAmount(keys: KeyReader, path: Path, fuel: Fuel): number {
  const { value, kind } = keys.any(
    path,
    kindsOf(fuel, (measure) => measure, 1, 2000 * perLitreOfDiesel(fuel)),
  );
  return value * kind.factor;
}

export function readFuel(keys: KeyReader): FuelInputs | undefined {
  const written = keys.get('fuel') as FuelName | 'gas' | undefined;
  if (written === undefined) return void keys.forbid(Object.keys(fuelFields), "without a 'fuel'.");
  const name = written === 'gas' ? 'natural_gas' : written;
  const fuel: Fuel = FUELS[name];
  const litre = perLitreOfDiesel(fuel);
  const [usualUse, usualIdle] = [DIESEL_CURVE.fuelUse * litre, DIESEL_CURVE.idleFuelUse * litre];
  const uses = kindsOf(fuel, (measure) => `${measure}/kWh`, 1, usualUse);
  const idleUses = kindsOf(fuel, (measure) => `${measure}/h/kW`, 1, usualIdle);
  // A use that is given alone is an average, which already holds the idle part.
  const idle = keys.has('fuel_use') ? 0 : usualIdle;
  if (!keys.has('fuel_use'))
    keys.useDefault('fuel_use', `${usualUse.toPrecision(3)} ${uses[0].units}`, CURVE_SOURCE);
  if (!keys.has('idle_fuel_use'))
    keys.useDefault(
      'idle_fuel_use',
      `${Number(idle.toPrecision(3))} ${idleUses[0].units}`,
      idle > 0 ? CURVE_SOURCE : 'fuel_use is taken as the whole use',
    );
  const use = fuelInput(keys, 'fuel_use', uses, 'Fuel for each unit of output', usualUse);
  const idleUse = fuelInput(
    keys,
    'idle_fuel_use',
    idleUses,
    'Fuel for each unit of size while it runs',
    idle,
  );
  const efficiency =
    1 / ((use.value + idleUse.value) * fuel.measures.MMBtu * convertUnits(1, 'MMBtu', 'kW*h'));
  if (efficiency > 1 && keys.faults.length === 0)
    keys.fault(
      'fuel_use',
      `is '${keys.get('fuel_use')}', which holds less energy than it makes. A diesel set takes about ${uses[0].example}.`,
    );
  const prices = kindsOf(fuel, (measure) => `USD/${measure}`, -1, 1.2 / litre);
  const isBought = name !== 'hydrogen' || keys.has('fuel_price');
  const price = isBought ? fuelInput(keys, 'fuel_price', prices, 'The price of its fuel') : undefined;
  return { name, fuel, price, use, idleUse, minLoad: keys.input('min_load') };
}
