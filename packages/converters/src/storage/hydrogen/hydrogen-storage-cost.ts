import { convertUnits, field, mean, type Config, type ConfigSchema, type OwnCheck } from '#core';
import { habit } from '../../base/corrections.js';
import { nonNegative } from '../../base/non-negative.js';
import { StorageCostModel } from '../generic/storage-cost-model.js';
import { OTHER_COST_KEYS } from '../generic/storage-fields.js';
import { bulkStorageCost, VESSELS, type UpkeepRates, type Vessel } from './bulk-storage-cost.js';
import { hydrogenFields } from './hydrogen-fields.js';

const share = { units: 'unitless', minimum: 0, maximum: 1 } as const;
const size = { minimum: 0, optional: true } as const;

// The defaults are those of HDSAM 4.0, as given in H2Integrate's h2_storage_cost.py.
export const hydrogenStoreFields = {
  ...hydrogenFields,
  sizing_mode: field.choice('Whether the sizes are set here or by the performance model', ['set', 'auto'], {
    default: 'set',
  }),
  max_capacity: field.number('The most that it holds, in commodity_rate_units times hours', size),
  max_charge_rate: field.number('The greatest rate taken in, in commodity_rate_units', size),
  cost_year: field.choice('The dollar year of the fits', [2018], { default: 2018 }),
  labor_rate: field.number("An operator's wage", { units: 'USD/h', minimum: 0, default: 37.39817 }),
  insurance: field.number('Yearly share of the capital cost', { ...share, default: 0.01 }),
  property_taxes: field.number('Yearly share of the capital cost', { ...share, default: 0.01 }),
  licensing_permits: field.number('Yearly share of the capital cost', { ...share, default: 0.001 }),
  compressor_om: field.number("Yearly share of the compressors' cost", { ...share, default: 0.04 }),
  facility_om: field.number('Yearly share of the rest of the capital cost', { ...share, default: 0.01 }),
};

const schema = field.object(
  'The cost of holding hydrogen gas in bulk, with its compressors.',
  {
    ...hydrogenStoreFields,
    flow_basis: field.choice(
      'What its compressors and labour are sized for. H2Integrate 0.10 takes the mean supply',
      ['charge_rate', 'mean_supply'],
      { default: 'charge_rate' },
    ),
  },
  { ignored: ['opex_fraction', ...OTHER_COST_KEYS.generic] },
);

/**
 * A cost model whose config has `hydrogenStoreFields`.
 * @hidden
 */
export abstract class SizedHydrogenStoreCost<S extends ConfigSchema> extends StorageCostModel<S> {
  static readonly example = { max_capacity: 1_000_000, max_charge_rate: 10_000 };

  readonly #config = this.config as Config<typeof schema>;

  override afterWiring(): void {
    const isAuto = this.#config.sizing_mode === 'auto';
    for (const key of ['max_capacity', 'max_charge_rate'] as const) {
      const isGiven = this.#config[key] !== undefined;
      if (isAuto && isGiven) this.reject([key], "is given, but sizing_mode is 'auto'. Remove one of them.");
      if (!isAuto && !isGiven) this.reject([key], "is missing. Give it, or set sizing_mode to 'auto'.");
    }
    if (isAuto && !this.capacity.connected)
      this.reject(['sizing_mode'], "is 'auto', but nothing sizes the store. Use StorageAutoSizingModel.");
  }

  /** @internal */
  protected upkeepRates(): UpkeepRates {
    const config = this.#config;
    return {
      wage: config.labor_rate,
      overheadShare: config.insurance + config.property_taxes + config.licensing_permits,
      compressorShare: config.compressor_om,
      facilityShare: config.facility_om,
    };
  }
}

abstract class HydrogenStorageCost extends SizedHydrogenStoreCost<typeof schema> {
  static override readonly schema = schema;

  /** @internal */
  protected abstract readonly vessel: Vessel;

  readonly #supply =
    this.config.flow_basis === 'mean_supply'
      ? this.addSeriesInput('hydrogen_in', this.rateUnits, 'Supply')
      : undefined;

  override findChecks(): OwnCheck[] {
    if (!this.#supply || mean(this.#supply.value) >= this.chargeRate.value) return [];
    return [
      habit(
        'its compressors are sized for the mean supply, and not for its charge rate',
        'flow_basis: charge_rate',
      ),
    ];
  }

  compute(): void {
    const kg = convertUnits(nonNegative(this.capacity), this.amountUnits, 'kg');
    const rate = this.#supply ? Math.max(0, mean(this.#supply.value)) : nonNegative(this.chargeRate);
    const kgPerDay = 24 * convertUnits(rate, this.rateUnits, 'kg/h');
    const { capex, opex } = bulkStorageCost(this.vessel, kg, kgPerDay, this.upkeepRates());
    this.capex.value = capex;
    this.opex.value = opex;
  }
}

/**
 * The cost of storing hydrogen in a lined rock cavern, at 200 bar.
 *
 * @example
 * ```ts
 * const cost = new LinedRockCavernCost({ max_capacity: 1e6, max_charge_rate: 10_000 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 51.14 million
 * ```
 */
export class LinedRockCavernCost extends HydrogenStorageCost {
  /** @internal */
  protected readonly vessel: Vessel = VESSELS.linedRockCavern;
}

/**
 * The cost of storing hydrogen in a salt cavern, at 120 bar.
 *
 * @example
 * ```ts
 * const cost = new SaltCavernCost({ max_capacity: 1e6, max_charge_rate: 10_000 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 24.99 million
 * ```
 */
export class SaltCavernCost extends HydrogenStorageCost {
  /** @internal */
  protected readonly vessel: Vessel = VESSELS.saltCavern;
}

/**
 * The cost of storing hydrogen in buried pipes, at 100 bar.
 *
 * @example
 * ```ts
 * const cost = new PipeStorageCost({ max_capacity: 1e6, max_charge_rate: 10_000 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 508.7 million
 * ```
 */
export class PipeStorageCost extends HydrogenStorageCost {
  /** @internal */
  protected readonly vessel: Vessel = VESSELS.pipe;
}
