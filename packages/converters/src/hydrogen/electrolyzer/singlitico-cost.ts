import { field } from '#core';
import { ElectrolyzerCost, stackPriceFields, type ElectrolyzerCosts } from './electrolyzer-cost.js';

const REFERENCE_MW = 10;
/** Economies of scale end here. */
const LARGEST_MODULE_MW = 100;
const INSTALLATION_SHARE = 0.33;

/**
 * The costs of S = `size` MW at a reference price p in USD/kW:
 *
 *   capex = 1000 S p (min(S, 100) / 10)^e,   e = −0.21 below 10 MW, and otherwise −0.14
 *
 * Offshore adds 33%. A. Singlitico, J. Østergaard and S. Chatzivasileiadis, "Onshore, offshore or in-turbine
 * electrolysis?", Renewable and Sustainable Energy Transition 1 (2021) 100005, table B.2, as given in
 * H2Integrate 0.7.
 */
function singliticoCosts(size: number, price: number, offshore: boolean): ElectrolyzerCosts {
  const module = Math.min(size, LARGEST_MODULE_MW);
  const scale = (module / REFERENCE_MW) ** (size < REFERENCE_MW ? -0.21 : -0.14);
  const capex = 1000 * size * price * scale * (offshore ? 1 + INSTALLATION_SHARE : 1);
  const installed = INSTALLATION_SHARE * (offshore ? 2 : 1);
  const maintenance = (1 - installed) * 0.0344 * module ** -0.155;
  const site = installed * 0.04;
  return { capex, opex: capex * (maintenance + site) };
}

const schema = field.object('Electrolyzer costs with economies of scale up to 100 MW.', {
  ...stackPriceFields,
  cost_year: field.choice('The dollar year, which the source fixes', [2021], { default: 2021 }),
});

/**
 * The cost of an electrolyzer, with economies of scale up to 100 MW.
 *
 * @example
 * ```ts
 * const cost = new SingliticoElectrolyzerCost({ location: 'onshore', electrolyzer_capex: 1300 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electrolyzer_size_mw', 40, 'MW');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 42.83 million
 * ```
 */
export class SingliticoElectrolyzerCost extends ElectrolyzerCost<typeof schema> {
  static override readonly schema = schema;

  readonly price = this.addParameter('electrolyzer_capex');

  /** @internal */
  protected costsOf(size: number): ElectrolyzerCosts {
    return singliticoCosts(size, this.price.value, this.config.location === 'offshore');
  }
}
