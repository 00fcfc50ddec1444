import type { ConfigInput } from '#core';
import type { ModelContext } from '../../base/context.js';
import { MethanolFinance, type financeSchema } from './methanol-finance.js';

/**
 * The levelized cost of methanol from natural gas, net of its electricity sales.
 *
 * @example
 * ```ts
 * const finance = new ReformingMethanolFinance({ tasc_toc_multiplier: 1.093, fixed_charge_rate: 0.0707 });
 * const problem = new Problem();
 * problem.model.addSubsystem('finance', finance, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('CapEx', 100e6, 'USD');
 * problem.setVal('methanol_out', 13, 't/h');
 * problem.setVal('ng_cost', 16e6, 'USD/year');
 * problem.runModel();
 * console.log(problem.getScalar('LCOM', 'USD/kg')); // 0.2084
 * ```
 */
export class ReformingMethanolFinance extends MethanolFinance {
  constructor(config: ConfigInput<typeof financeSchema>, context?: Partial<ModelContext>) {
    super(config, context);
    this.catalystParts.push(this.passOn('meoh_atr_cat_cost', 'meoh_atr_cat'));
    this.feedParts.push(this.passOn('elec_revenue', 'elec', -1));
  }
}
