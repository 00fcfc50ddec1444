import type { ConfigInput } from '#core';
import type { ModelContext } from '../../base/context.js';
import { MethanolFinance, type financeSchema } from './methanol-finance.js';

/** The levelized cost of methanol from natural gas, net of its electricity sales. */
export class ReformingMethanolFinance extends MethanolFinance {
  constructor(config: ConfigInput<typeof financeSchema>, context?: Partial<ModelContext>) {
    super(config, context);
    this.catalystParts.push(this.passOn('meoh_atr_cat_cost', 'meoh_atr_cat'));
    this.feedParts.push(this.passOn('elec_revenue', 'elec', -1));
  }
}
