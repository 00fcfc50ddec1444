import { clamp, mean } from '#core';
import { CPI, lastYearOf } from '../../base/price-indices.js';
import { AmmoniaCost } from './ammonia-cost.js';
import type { Breakdown } from './cost-items.js';
import { SYNLOOP_COST_ITEMS, synloopBreakdown } from './synloop-breakdown.js';
import { synloopCostSchema } from './synloop-cost-schema.js';

type Items = typeof SYNLOOP_COST_ITEMS;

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
