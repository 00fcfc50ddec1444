// What the paper mill and the aviation fuel plant share: a yearly capacity, and costs that are in proportion to it.
import { field, HOURS_PER_YEAR, type ConfigSchema } from '#core';
import type { AssetPrices, ConverterDeclaration } from '../../assets/declaration.js';
import { CostModel } from '../../base/cost-model.js';
import { FixedRatioPlant } from '../../base/fixed-ratio-plant.js';
import { sizingFields } from '../../base/sizing-fields.js';

/** Something that is bought for each tonne of product: its units, its usual use, and its usual price in USD. */
export type Supply = readonly [units: string, use: number, price: number];
export type Supplies = Readonly<Record<string, Supply>>;

/** Property tax and insurance, as a yearly share of the capital cost. */
const OVERHEAD_SHARE = 0.02;

const capacityField = field.number('Production at full load, in normal mode', {
  units: 't/year',
  minimum: 0,
});

export const millFields = {
  plant_capacity_mtpy: capacityField,
  capacity_factor: field.number('The share of its capacity that it runs at', { minimum: 0, maximum: 1 }),
  ...sizingFields,
};

function keysOf(name: string): { use: string; price: string; freight?: string } {
  if (name === 'electricity') return { use: 'electricity_consumption', price: 'electricity_cost' };
  if (name === 'water_disposal') return { use: 'water_disposal_rate', price: 'water_disposal_unitcost' };
  const freight = name === 'raw_water' ? undefined : `${name}_transport_cost`;
  return { use: `${name}_consumption`, price: `${name}_unitcost`, freight };
}

type NumberFields = Record<string, ConfigSchema>;

function numberField(description: string, units: string, value: number): ConfigSchema {
  return field.number(description, { units, minimum: 0, default: value });
}

/** The keys for how much of each supply a tonne takes. */
export function useFields(supplies: Supplies): NumberFields {
  return Object.fromEntries(
    Object.entries(supplies).map(([name, [units, use]]) => [
      keysOf(name).use,
      numberField(`The ${name.replaceAll('_', ' ')} for a tonne of product`, `${units}/t`, use),
    ]),
  );
}

/** The config of a cost model that buys these supplies. */
export function millCostSchema(description: string, supplies: Supplies): ConfigSchema {
  const fields = useFields(supplies);
  for (const [name, [units, , price]] of Object.entries(supplies)) {
    const keys = keysOf(name);
    fields[keys.price] = numberField('Its price', `USD/(${units})`, price);
    if (keys.freight) fields[keys.freight] = numberField('Its freight', `USD/(${units})`, 0);
  }
  const year = field.choice('The dollar year, which the source fixes', [2023], { default: 2023 });
  return field.object(
    description,
    { plant_capacity_mtpy: capacityField, cost_year: year, ...fields },
    { ignored: ['installation_time', 'inflation_rate', 'operational_year'] },
  );
}

/** A number of a config whose keys follow from a table of supplies. */
export function numberIn(config: unknown, key: string | undefined): number {
  return key === undefined ? 0 : (config as Record<string, number>)[key];
}

/**
 * A plant that runs at a steady share of its capacity, if its feeds allow.
 * @hidden
 */
export abstract class Mill<S extends ConfigSchema> extends FixedRatioPlant<S> {
  readonly capacity = this.addNamedParameter('plant_capacity_mtpy');
  readonly #share = numberIn(this.config, 'capacity_factor');

  /** @internal */
  protected configuredRate(): number {
    return this.capacity.value / HOURS_PER_YEAR;
  }

  /** @internal */
  protected override produce(rated: number): void {
    super.produce(rated * this.#share);
  }

  /** @internal */
  protected override converter(): ConverterDeclaration {
    return { ...super.converter(), availability: this.#share };
  }
}

export interface MillPrices {
  readonly commodity: string;
  /** In USD for each tonne of yearly capacity. */
  readonly capex: number;
  /** In USD a year for each tonne of yearly capacity. */
  readonly fixed: number;
  readonly supplies: Supplies;
}

/**
 * Capital and fixed costs follow the capacity, and supplies follow what is made.
 * @hidden
 */
export abstract class MillCost extends CostModel {
  readonly rated = this.addInput(`rated_${this.figures().commodity}_production`, {
    value: numberIn(this.config, 'plant_capacity_mtpy') / HOURS_PER_YEAR,
    units: 't/h',
    description: 'Production at full capacity',
  });
  readonly annual = this.addInput(`annual_${this.figures().commodity}_produced`, {
    value: numberIn(this.config, 'plant_capacity_mtpy'),
    shape: this.context.plantLife,
    units: 't/year',
    description: 'Production in each year',
  });
  /** In USD/t. */
  readonly #supplies = Object.keys(this.figures().supplies)
    .map(keysOf)
    .map((keys) => [keys.use, keys.price, keys.freight].map((key) => numberIn(this.config, key)))
    .reduce((total, [use, price, freight]) => total + use * (price + freight), 0);

  /** @internal */
  protected abstract figures(): MillPrices;

  override assetPrices(): AssetPrices {
    return { variableCost: { units: 'USD/t', value: () => this.#supplies } };
  }

  compute(): void {
    const { capex, fixed } = this.figures();
    const capacity = this.rated.value * HOURS_PER_YEAR;
    this.capex.value = capex * capacity;
    this.opex.value = fixed * capacity + OVERHEAD_SHARE * this.capex.value;
    this.variableOpex.value = this.annual.value.map((tonnes) => tonnes * this.#supplies);
  }
}
