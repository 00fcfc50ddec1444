import type { ConfigInput } from '#core';
import type { ModelContext } from '../../base/context.js';
import { yearly } from './methanol-cost.js';
import { MethanolFinance, type financeSchema, type Part } from './methanol-finance.js';

/**
 * The levelized cost of methanol from carbon dioxide. Connect finance subgroups to `LCOE` and `LCOH`.
 *
 * @example
 * ```ts
 * const finance = new HydrogenationMethanolFinance({ tasc_toc_multiplier: 1.093, fixed_charge_rate: 0.0707 });
 * const problem = new Problem();
 * problem.model.addSubsystem('finance', finance, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('CapEx', 136e6, 'USD');
 * problem.setVal('methanol_out', 13, 't/h');
 * problem.setVal('co2_cost', 8.9e6, 'USD/year');
 * problem.setVal('hydrogen_consume', 2500, 'kg/h');
 * problem.setVal('LCOH', 4, 'USD/kg');
 * problem.setVal('LCOE', 0.05, 'USD/(kW*h)');
 * problem.runModel();
 * console.log(problem.getScalar('LCOM', 'USD/kg')); // 0.9397
 * ```
 */
export class HydrogenationMethanolFinance extends MethanolFinance {
  constructor(config: ConfigInput<typeof financeSchema>, context?: Partial<ModelContext>) {
    super(config, context);
    this.feedParts.push(
      this.passOn('co2_cost', 'co2'),
      this.addPurchase('elec', 'electricity', 'kW', 'LCOE', 'USD/(kW*h)'),
      this.addPurchase('h2', 'hydrogen', 'kg/h', 'LCOH', 'USD/kg'),
    );
  }

  private addPurchase(
    name: string,
    commodity: string,
    units: string,
    priceName: string,
    priceUnits: string,
  ): Part {
    const used = this.addSeriesInput(`${commodity}_consume`, units, 'Flow used');
    const price = this.addInput(priceName, { units: priceUnits, description: `The cost of ${commodity}` });
    return this.addPart(name, () => {
      if (!price.connected && price.value === 0)
        this.raiseCheck(
          'cost-left-out',
          `${priceName} is neither connected nor set, so LCOM takes ${commodity} as free.`,
        );
      return yearly(used) * price.value;
    });
  }
}
