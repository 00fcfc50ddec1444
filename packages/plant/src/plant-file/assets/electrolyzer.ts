import type { AssetDeclaration, FlowsOfKind, LinearConverter } from '#converters/assets';
import type { PemSimulator } from '#converters/hydrogen/electrolyzer';
import { field, HOURS_PER_YEAR, sum, type ScalarInput } from '#core';
import { HOURS, POWER, SHARE, YEARLY_RATE, type QuantityKind } from '#data/quantities';
import { commodityNamed } from '../keys/commodities.js';
import { equipmentFields, setting, sizeChoices } from '../keys/fields.js';
import type { AssetState, Settled, Wear } from './asset-year.js';
import { deratedSize } from './converter-terms.js';
import { PlantAsset } from './plant-asset.js';

/** No electrolyzer takes less than hydrogen's lower heating value. */
const CONSUMPTION: QuantityKind = {
  units: 'kW*h/kg',
  noun: 'an energy for each mass',
  example: '55 kWh/kg',
  least: 33.3,
  most: 200,
};
/** The PEM model's plant has this many equal clusters, each of which runs from a tenth of its rating. */
const CLUSTERS = 10;
/** A stack is replaced when a kilogram takes this much more energy. */
const END_OF_LIFE_LOSS = 0.1;
/** Dispatch runs again if its consumption is off the model's by more than this share. */
const TOLERANCE = 0.001;

const pemFields = {
  stack_life: setting(
    'The time at full load that wears a stack out',
    { ...HOURS, example: '80000 h', least: 8760, above: false },
    ['80000 h', 'H2Integrate'],
  ),
  stack_cost: setting('What new stacks cost, as a share of capex', SHARE, ['15%', 'H2Integrate']),
};

const schema = field.object('An electrolyzer: the PEM model, or a constant consumption', {
  size: field.anyOf(
    'The electricity that it takes at full load, such as 50 MW, or optimize, or { min, max, step }',
    sizeChoices,
  ),
  must_run: setting('Its least load in every step', SHARE),
  consumption: setting('A constant use of electricity, in place of the PEM model', CONSUMPTION),
  ...pemFields,
  ...equipmentFields,
  degradation: setting("The output lost in a year, in place of the PEM model's wear", {
    ...YEARLY_RATE,
    example: '1%/year',
  }),
});

/**
 * Dispatch sees a constant consumption. Under the PEM model that is the model's mean over the year for the power
 * that dispatch gave it, with part load, warm-up and wear, and the two are repeated until they agree.
 */
export class Electrolyzer extends PlantAsset<typeof schema> {
  static override readonly schema = schema;

  readonly kind = 'converter';
  readonly commodity = commodityNamed('hydrogen');
  override readonly feeds = [commodityNamed().name];
  readonly size = this.addSize('size', POWER);
  override readonly costs = this.addEquipment({ output: this.commodity, input: commodityNamed() });
  readonly mustRun = this.keys.input('must_run');
  readonly consumption = this.keys.has('consumption') ? this.keys.input('consumption') : undefined;
  readonly input = this.results.array('input', 'kW', 'The electricity that it takes');
  readonly output = this.results.array('output', 'kg/h', 'The hydrogen that it makes');
  readonly rating = this.results.scalar('rated_output', 'kg/h', 'Hydrogen at full load');
  readonly annualOutput = this.results.scalar('annual_output', 'kg/year', 'Hydrogen in the first year');
  readonly meanConsumption = this.results.scalar('mean_consumption', CONSUMPTION.units, 'In the first year');
  readonly capacityFactor = this.results.scalar(
    'capacity_factor',
    'unitless',
    'Its electricity over its size',
  );
  #pem:
    | { readonly simulator: PemSimulator; readonly stackCost: ScalarInput; readonly stackLife: number }
    | undefined;

  override async prepare(): Promise<void> {
    const { keys, time } = this;
    if (this.consumption) return keys.forbid(Object.keys(pemFields), 'beside a constant consumption.');
    const { PemSimulator } = await import('#converters/hydrogen/electrolyzer');
    const stackLife = keys.number('stack_life')!;
    const options = {
      time,
      plantLife: 1,
      uptimeHours: stackLife,
      endOfLifeLossPercent: 100 * END_OF_LIFE_LOSS,
    };
    this.#pem = { simulator: new PemSimulator(options), stackCost: keys.input('stack_cost'), stackLife };
    keys.useDefault('consumption', 'the PEM model', 'H2Integrate');
  }

  override declareAssets(): AssetDeclaration[] {
    const feed = { bus: this.feeds[0], rate: this.meanConsumption, used: this.input, intake: this.size };
    return [
      { kind: 'converter', bus: this.commodity.name, size: this.rating, output: this.output, feeds: [feed] },
    ];
  }

  linear(state: AssetState): LinearConverter {
    const rate = this.#consumption(state) / state.health;
    const { size, availability } = deratedSize(state.sizes.size, 1 / rate);
    return {
      kind: 'converter',
      name: this.name,
      bus: this.commodity.name,
      size,
      availability,
      feeds: [{ bus: this.feeds[0], rate }],
      mustRun: this.mustRun.value * (availability ?? 1),
      variableCost: this.runningCost({ output: 1, input: rate }, state),
    };
  }

  /** One with another least load or running cost has a reason to run at other times. */
  override pool(state: AssetState): string | undefined {
    const costs = [{ output: 1 }, { input: 1 }].map((amounts) => this.runningCost(amounts, state));
    return this.#pem && ['PEM', ...[this.mustRun.value, ...costs].map((term) => term.toPrecision(9))].join();
  }

  settle({ output }: FlowsOfKind['converter'], state: AssetState<number>): Settled {
    const { size } = state.sizes;
    const assumed = this.#consumption(state);
    const rate = assumed / state.health;
    const input = output.map((hydrogen) => hydrogen * rate);
    const [made, used] = [this.yearly(output), this.yearly(input)];
    const totals = { rated_output: size / rate, annual_output: made, mean_consumption: rate };
    const results = {
      input,
      output,
      ...totals,
      capacity_factor: size > 0 ? used / size / HOURS_PER_YEAR : 0,
    };
    const figures = { output: made, input: used };
    // The margin keeps a solver's rounding from stopping a cluster that runs at its very least.
    const clusters = { count: CLUSTERS, rating: size / 1000 / CLUSTERS / (1 + 1e-9) };
    const run = used > 0 ? this.#pem?.simulator.run(input, clusters) : undefined;
    if (!run?.hoursToReplacement) return { figures, results };
    const learned = sum(input) / sum(run.hydrogen);
    return {
      figures: { ...figures, partLife: run.hoursToReplacement / HOURS_PER_YEAR },
      results,
      learned,
      isStale: Math.abs(learned / assumed - 1) > TOLERANCE,
      notes: [
        `'${this.name}' is dispatched at the PEM model's mean consumption for the year, and not along its curve. Run so, its stacks last ${(run.hoursToReplacement / HOURS_PER_YEAR).toFixed(1)} years.`,
      ],
    };
  }

  override curve(): string | undefined {
    return this.#pem && 'the PEM model';
  }

  override wear(first?: Settled): Wear {
    const stated = super.wear();
    const pem = this.#pem;
    const years = first ? first.figures.partLife : pem && pem.stackLife / HOURS_PER_YEAR;
    if (!pem || years === undefined) return stated;
    const degradation = this.keys.isGiven('degradation')
      ? stated.degradation
      : 1 - (1 + END_OF_LIFE_LOSS) ** (-1 / years);
    return { ...stated, degradation, part: { years, share: pem.stackCost.value } };
  }

  /** When new, in kWh/kg. */
  #consumption({ learned }: AssetState): number {
    return (
      this.consumption?.value ??
      (learned as number | undefined) ??
      1000 / this.#pem!.simulator.stack.ratedHydrogen
    );
  }
}
