import { convertUnits, field, formatQuantity, maxOf, type OwnCheck } from '#core';
import { habit } from '../../base/corrections.js';
import { nonNegative } from '../../base/non-negative.js';
import { OTHER_COST_KEYS } from '../generic/storage-fields.js';
import { hydrogenStoreFields, SizedHydrogenStoreCost } from './hydrogen-storage-cost.js';
import { terminalCost, type Terminal } from './terminal-cost.js';

const schema = field.object(
  'The cost of holding hydrogen in pressure vessels, with its compressors and its site.',
  {
    ...hydrogenStoreFields,
    inlet_pressure_bar: field.number('Pressure of the supply', {
      units: 'bar',
      exclusiveMinimum: 0,
      default: 20,
    }),
    storage_pressure_bar: field.number('Pressure in the vessels', {
      units: 'bar',
      exclusiveMinimum: 0,
      maximum: 700,
      default: 200,
    }),
    cg_capex_per_kg_350_bar: field.number('Price of vessels for 350 bar', {
      units: 'USD/kg',
      minimum: 0,
      default: 1333.11625,
    }),
    cg_capex_per_kg_700_bar: field.number('Price of vessels for 700 bar', {
      units: 'USD/kg',
      minimum: 0,
      default: 1999.67437,
    }),
    pay_wages: field.boolean('Whether operators cost labor_rate and its overhead, not the overhead alone', {
      default: false,
    }),
    size_by_charge_rate: field.boolean(
      'Whether compressors are sized for max_charge_rate, not for the peak on offer',
      {
        default: false,
      },
    ),
  },
  { ignored: ['opex_fraction', ...OTHER_COST_KEYS.generic] },
);

/** HDSAM's wage of 2013 in 2018 USD, and the overhead on a wage. */
const [SOURCE_WAGE, OVERHEAD] = [(27.51 * 1.29) / 1.09, 0.5];

/**
 * The cost of storing hydrogen in pressure vessels, with its compressors and its site.
 *
 * @example
 * ```ts
 * const cost = new CompressedGasStorageCost({
 *   max_capacity: 2000,
 *   max_charge_rate: 150,
 *   storage_pressure_bar: 350,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('hydrogen_in', 150, 'kg/h');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 8.847 million
 * ```
 */
export class CompressedGasStorageCost extends SizedHydrogenStoreCost<typeof schema> {
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { pay_wages: true, size_by_charge_rate: true };

  readonly offered = this.addSeriesInput('hydrogen_in', this.rateUnits, 'Hydrogen on offer');

  override setup(): void {
    const { inlet_pressure_bar: inlet, storage_pressure_bar: stored } = this.config;
    if (stored <= inlet)
      this.reject('storage_pressure_bar', `is ${stored}, but must be above inlet_pressure_bar, ${inlet}.`);
  }

  override findChecks(): OwnCheck[] {
    const [sized, rate] = [this.#peakFlow(), this.chargeRate.value];
    const [peak, most] = [sized, rate].map((flow) => formatQuantity(flow, this.rateUnits));
    return [
      ...(this.config.pay_wages
        ? []
        : [habit("it pays the overhead on its operators' wages, and not the wages", 'pay_wages: true')]),
      ...(Math.abs(sized - rate) > 0.001 * rate
        ? [
            habit(
              `its compressors are sized for the ${peak} on offer, not the ${most} that it can take`,
              'size_by_charge_rate: true',
            ),
          ]
        : []),
    ];
  }

  compute(): void {
    const { config } = this;
    const { cg_capex_per_kg_350_bar: low, cg_capex_per_kg_700_bar: high, storage_pressure_bar: bar } = config;
    const terminal: Terminal = {
      kg: convertUnits(nonNegative(this.capacity), this.amountUnits, 'kg'),
      kgPerDay: convertUnits(this.#peakFlow(), this.rateUnits, 'kg/d'),
      pressures: [config.inlet_pressure_bar, bar],
      vesselPrice: low + ((high - low) * (bar - 350)) / 350,
    };
    const wage = config.pay_wages ? config.labor_rate * (1 + OVERHEAD) : SOURCE_WAGE * OVERHEAD;
    ({ capex: this.capex.value, opex: this.opex.value } = terminalCost(terminal, {
      ...this.upkeepRates(),
      wage,
    }));
  }

  #peakFlow(): number {
    return (!this.config.size_by_charge_rate && maxOf(this.offered.value)) || nonNegative(this.chargeRate);
  }
}
