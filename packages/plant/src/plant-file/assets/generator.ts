import type { AssetDeclaration, FeedDeclaration, FlowsOfKind } from '#converters/assets';
import { runEngine } from '#converters/generation/generator';
import type { Engine } from '#control/operation';
import { field, HOURS_PER_YEAR, type ArrayInput, type OwnCheck } from '#core';
import { HOURS, POWER, quantityField, SHARE, YEARLY_RATE, YEARS } from '#data/quantities';
import { commodityNamed } from '../keys/commodities.js';
import { equipmentFields, optional, setting, sizeChoices } from '../keys/fields.js';
import type { AssetState, Settled } from './asset-year.js';
import { CO2_FACTOR, deratedSize } from './converter-terms.js';
import { fuelFields, readFuel } from './fuel-keys.js';
import { isInHours, PlantAsset } from './plant-asset.js';

const schema = field.object('An engine, turbine or fuel cell that makes electricity on command', {
  size: field.anyOf('Its rating, such as 100 kW, or optimize, or { min, max, step }', sizeChoices),
  max_share: setting("Its greatest output, as a share of the year's load", SHARE),
  ...fuelFields,
  co2: setting("What it gives off for each unit of output, in place of its fuel's factor", CO2_FACTOR),
  ...equipmentFields,
  life: quantityField(
    "The time after which it is replaced: 20 years, or 15000 h of running. Default: the plant's life",
    optional,
  ),
  degradation: setting('The rating lost in a year', { ...YEARLY_RATE, example: '1%/year' }),
});

export class Generator extends PlantAsset<typeof schema> {
  static override readonly schema = schema;

  readonly kind = 'converter';
  readonly commodity = commodityNamed();
  readonly size = this.addSize('size', POWER);
  override readonly costs = this.addEquipment(
    { output: this.commodity },
    isInHours(this.config.life) ? HOURS : YEARS,
  );
  readonly maxShare = this.keys.has('max_share') ? this.keys.input('max_share') : undefined;
  readonly fuel = readFuel(this.keys);
  override readonly feeds = this.fuel && !this.fuel.price ? [this.fuel.name] : [];
  readonly co2 = this.keys.has('co2') ? this.keys.input('co2') : undefined;
  readonly output = this.results.array('output', 'kW', 'What it makes, with any that is spilled');
  readonly fuelRate =
    this.fuel && this.results.array('fuel_rate', `${this.fuel.fuel.units}/h`, 'The fuel that it burns');
  readonly fuelUsed =
    this.fuel && this.results.scalar('fuel_used', `${this.fuel.fuel.units}/year`, 'Fuel in the first year');
  readonly annualOutput = this.results.scalar('annual_output', 'kW*h/year', 'Output in the first year');
  readonly capacityFactor = this.results.scalar('capacity_factor', 'unitless', 'Output over its size');
  readonly runHours = this.results.scalar(
    'run_hours',
    'h/year',
    'The time for which it runs in the first year',
  );
  readonly starts = this.results.scalar('starts', '1/year', 'Its starts in the first year');

  #supply: ArrayInput | undefined;

  override get statesCo2(): boolean {
    return this.co2 !== undefined || this.fuel !== undefined;
  }

  /** Its fuel in an outage. Only a tank that the outage names limits it. */
  outageFeeds(): FeedDeclaration[] {
    const { fuel } = this;
    if (!fuel) return [];
    const ample = { shape: this.time.steps, value: Infinity, allowInfinity: true };
    this.#supply ??= this.addInput('fuel_supply', {
      ...ample,
      units: `${fuel.fuel.units}/h`,
      description: 'The fuel on offer in an outage',
    });
    return [{ bus: fuel.name, rate: fuel.use, idleRate: fuel.idleUse, offered: this.#supply }];
  }

  override async prepare(plant: readonly PlantAsset[]): Promise<void> {
    const { fuel, keys } = this;
    if (!plant.some(({ kind, commodity }) => kind === 'load' && commodity.name === this.commodity.name))
      keys.forbid(
        ['max_share'],
        'but to stop it, since it is a share of the loads of electricity and there is none.',
      );
    if (fuel && fuel.fuel.co2 > 0 && !this.co2)
      keys.useDefault('co2', `${fuel.fuel.co2.toPrecision(3)} kg/${fuel.fuel.units}`, 'US EPA');
    if (!fuel?.price || keys.has('fuel_price')) return;
    const supplier = plant.find(({ supplies }) => supplies.includes(fuel.name));
    if (supplier)
      this.raiseCheck(
        'cost-left-out',
        `its ${fuel.name} is free, and does not come from '${supplier.name}'. Give it a fuel_price.`,
        [this.name],
      );
    else if (!keys.has('variable_cost'))
      this.raiseCheck('cost-left-out', `its ${fuel.name} is free. Give it a fuel_price.`, [this.name]);
  }

  /** A `fuel_use` in the file is the whole use, but one that is set later cannot take the default idling away. */
  override findChecks(): OwnCheck[] {
    const { keys, fuel } = this;
    if (!fuel?.idleUse.value || !keys.isGiven('fuel_use') || keys.isGiven('idle_fuel_use')) return [];
    const message = `its fuel_use was set, and the default idle_fuel_use is burnt on top of it. If fuel_use is its whole use, set idle_fuel_use to 0, or write fuel_use in the file.`;
    return [{ id: 'implausible', message, technologies: [this.name] }];
  }

  override declareAssets(): AssetDeclaration[] {
    const { size, output, fuel, fuelRate: used } = this;
    const feeds =
      fuel && !fuel.price ? [{ bus: fuel.name, rate: fuel.use, idleRate: fuel.idleUse, used }] : [];
    return [{ kind: 'converter', bus: this.commodity.name, size, output, feeds, minLoad: fuel?.minLoad }];
  }

  linear(state: AssetState): Engine {
    const { fuel } = this;
    const { size, availability, perSize } = deratedSize(state.sizes.size, state.health);
    const [use, idleUse, price] = [
      fuel?.use.value ?? 0,
      (fuel?.idleUse.value ?? 0) * perSize,
      fuel?.price?.value ?? 0,
    ];
    return {
      kind: 'converter',
      name: this.name,
      bus: this.commodity.name,
      size,
      availability,
      feeds: this.feeds.map((bus) => ({ bus, rate: use, idleRate: idleUse })),
      minLoad: Math.min(1, (fuel?.minLoad.value ?? 0) * perSize),
      maxShare: this.maxShare?.value,
      variableCost: this.runningCost({ output: 1 }, state) + price * use,
      idleCost: price * idleUse + this.#wearCost(state) * perSize,
    };
  }

  settle({ output }: FlowsOfKind['converter'], { sizes: { size } }: AssetState<number>): Settled {
    const { fuel } = this;
    const curve = { size, fuelUse: fuel?.use.value ?? 0, idleFuelUse: fuel?.idleUse.value ?? 0 };
    const { fuelRate, runHours, starts } = runEngine(output, curve, this.time.stepHours);
    const [made, burnt] = [this.yearly(output), this.yearly(fuelRate)];
    const co2 = this.co2 ? this.co2.value * made : fuel && fuel.fuel.co2 * burnt;
    const totals = { fuel_used: burnt, annual_output: made, run_hours: runHours, starts };
    return {
      figures: { output: made, fuelCost: burnt * (fuel?.price?.value ?? 0), runHours, co2 },
      results: {
        output,
        fuel_rate: fuelRate,
        ...totals,
        capacity_factor: size > 0 ? made / size / HOURS_PER_YEAR : 0,
      },
    };
  }

  /** With a life in hours, each hour of running uses up a part of the next engine. In USD for each kW of size. */
  #wearCost({ sizes: { size } }: AssetState): number {
    const { life } = this.wear();
    if (!life || !('runHours' in life)) return 0;
    const each =
      typeof size === 'number' && size > 0
        ? this.costs.capex({ size }) / size
        : this.costs.capex({ size: 1, fixed: 0 });
    return each / life.runHours;
  }
}
