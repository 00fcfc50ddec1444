import { clamp, mean } from '#core';
import { CPI, lastYearOf } from '../../base/price-indices.js';
import { AmmoniaCost } from './ammonia-cost.js';
import type { Breakdown } from './cost-items.js';
import { SYNLOOP_COST_ITEMS, synloopBreakdown } from './synloop-breakdown.js';
import { synloopCostSchema } from './synloop-cost-schema.js';

type Items = typeof SYNLOOP_COST_ITEMS;

/**
 * The cost of an `AmmoniaSynloop`, scaled from a baseline plant.
 *
 * @example
 * ```ts
 * const scale = { baseline_capacity: 52_800, capex_scaling_exponent: 0.6, labor_scaling_exponent: 0.25 };
 * const capital = {
 *   asu_capex_base: 237e6,
 *   synloop_capex_base: 302e6,
 *   heat_capex_base: 7e6,
 *   cool_capex_base: 5e6,
 * };
 * const other = { other_eqpt_capex_base: 0, land_capex_base: 4e6, rebuild_cost_base: 0, base_cost_year: 2016 };
 * const labor = { labor_rate_base: 57, num_workers_base: 50, hours_yr: 2080, gen_admin: 0.2 };
 * const upkeep = { deprec_noneq_capex_rate: 0.42, prop_tax_ins: 0.02, maint_rep: 0.005, catalyst_cost_base: 23 };
 * const water = { water_consumption_rate: 0.049, cooling_water_cost_base: 0.00011 };
 * const oxygen = { oxygen_byproduct_rate: 0.29, oxygen_price_base: 0.029 };
 * const cost = new AmmoniaSynloopCost({
 *   production_capacity: 52_800,
 *   catalyst_consumption_rate: 9.1e-5,
 *   catalyst_replacement_interval: 3,
 *   ...scale,
 *   ...capital,
 *   ...other,
 *   ...labor,
 *   ...upkeep,
 *   ...water,
 *   ...oxygen,
 *   include_labor_in_opex: true,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 786.4 million
 * ```
 */
export class AmmoniaSynloopCost extends AmmoniaCost<typeof synloopCostSchema, Items> {
  static override readonly schema = synloopCostSchema;
  /** @internal */
  static override readonly corrections = { include_labor_in_opex: true };

  readonly rated = this.addInput('rated_ammonia_production', {
    value: this.config.production_capacity,
    units: 'kg/h',
    description: 'Production at full capacity',
  });
  readonly annual = this.addInput('annual_ammonia_produced', {
    shape: this.context.plantLife,
    units: 'kg/year',
    description: 'Production in each year',
  });

  override afterWiring(): void {
    if (this.config.include_labor_in_opex === undefined && this.config.labor_rate_base > 0)
      this.raiseCheck(
        'habit',
        'OpEx leaves out labor_cost, as in H2Integrate. Set include_labor_in_opex: true to count it.',
      );
  }

  /** The plant's dollar year, or the nearest that the price indices cover. Finance bridges the rest. */
  protected override dollarYear(): number {
    return clamp(this.context.targetDollarYear ?? this.config.base_cost_year, CPI.firstYear, lastYearOf(CPI));
  }

  /** @internal */
  protected items(): Items {
    return SYNLOOP_COST_ITEMS;
  }

  /** @internal The capacity that is paid for, in kg/h. */
  protected pricedCapacity(): number {
    return this.rated.value;
  }

  /** @internal */
  protected breakdown(): Breakdown<Items> {
    return synloopBreakdown(this.config, this.pricedCapacity(), mean(this.annual.value), this.dollarYear());
  }
}
