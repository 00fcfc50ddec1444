import { clamp, field, HOURS_PER_YEAR, mean } from '#core';
import { ElectrolyzerCost, stackPriceFields, type ElectrolyzerCosts } from './electrolyzer-cost.js';

// From the US Department of Energy's program record 19009, as given in H2Integrate 0.7, in 2016 USD.
const COMPRESSOR_PER_KW = 36;
const RECTIFIER_PER_KW = 82;
const INSTALLATION_SHARE = 0.12;
/** Site preparation, engineering, contingency and permits. */
const INDIRECT_SHARE = 0.02 + 0.1 + 0.15 + 0.15;
const LAND = 250_000;
const TAX_AND_INSURANCE_SHARE = 0.015;
const VARIABLE_PER_KWH = 0.0013;
/** 0.24 USD/kg at 55.5 kWh/kg, for a plant of 700 MW. H2Integrate scales this rate with size. */
const FIXED_PER_KWH = 0.24 / 55.5;
const REFERENCE_MW = 700;

/** The costs of `size` MW at a stack price in USD/kW, on a mean supply in kW. */
function basicCosts(size: number, price: number, offshore: boolean, supply: number): ElectrolyzerCosts {
  const kilowatts = 1000 * size;
  const installation = 1 + INSTALLATION_SHARE * (offshore ? 2 : 1);
  const installed = kilowatts * ((price + RECTIFIER_PER_KW) * installation + COMPRESSOR_PER_KW);
  const perHour =
    FIXED_PER_KWH * (size / REFERENCE_MW) * kilowatts + VARIABLE_PER_KWH * clamp(supply, 0, kilowatts);
  return {
    capex: installed * (1 + INDIRECT_SHARE) + LAND,
    opex: installed * TAX_AND_INSURANCE_SHARE + perHour * HOURS_PER_YEAR,
  };
}

const schema = field.object(
  'Electrolyzer costs built up from the stack, the balance of plant and indirect costs.',
  {
    ...stackPriceFields,
    cost_year: field.choice('The dollar year, which the source fixes', [2016], { default: 2016 }),
  },
  { ignored: ['time_between_replacement'] },
);

/**
 * The cost of an electrolyzer, built up from its stack, its balance of plant and indirect costs.
 *
 * @example
 * ```ts
 * const cost = new BasicElectrolyzerCost({ location: 'onshore', electrolyzer_capex: 1300 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electrolyzer_size_mw', 40, 'MW');
 * problem.setVal('electricity_in', 30, 'MW');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 90.21 million
 * ```
 */
export class BasicElectrolyzerCost extends ElectrolyzerCost<typeof schema> {
  static override readonly schema = schema;

  readonly price = this.addParameter('electrolyzer_capex');
  readonly supply = this.addSeriesInput('electricity_in', 'kW', 'Supply of electricity');

  /** @internal */
  protected costsOf(size: number): ElectrolyzerCosts {
    return basicCosts(size, this.price.value, this.config.location === 'offshore', mean(this.supply.value));
  }
}
