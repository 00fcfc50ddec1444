import { field, formatQuantity, HOURS_PER_YEAR, InputError, MATERIAL, mean, type OwnCheck } from '#core';
import { habit } from '../../base/corrections.js';
import { CostModel } from '../../base/cost-model.js';
import type { ModelKind } from '../../base/technology-model.js';
import { alkalinityCosts, breakEvenRevenue, plantValue, type AlkalinityCosts } from './alkalinity-costs.js';
import { costDrivers } from './ocean-alkalinity-schema.js';

const schema = field.object(
  'The costs of ocean alkalinity enhancement, scaled from one plant.',
  {
    price_tumbler: field.boolean("Whether the drum that 'sell rca' needs is paid for", { default: false }),
    cost_year: field.choice('The dollar year, which the source fixes', [2024], { default: 2024 }),
  },
  { ignored: ['mass_product_tonne_yr'] },
);

/**
 * The cost of an `OceanAlkalinity` plant. It leaves out electricity, and what the acid or the concrete sells for.
 *
 * @example
 * ```ts
 * const units = { number_ed_min: 1, number_ed_max: 5, max_ed_system_flow_rate_m3s: 0.0324, frac_base_flow: 0.5 };
 * const tanks = { use_storage_tanks: true, store_hours: 12, initial_tank_volume_m3: 0 };
 * const brine = { initial_temp_C: 10, initial_salinity_ppt: 74, initial_dic_mol_per_L: 0.0044, initial_pH: 8.1 };
 * const plant = new OceanAlkalinity({
 *   ...units,
 *   ...tanks,
 *   ...brine,
 *   assumed_CDR_rate: 0.8,
 *   acid_disposal_method: 'acid disposal',
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * problem.model.addSubsystem('cost', new OceanAlkalinityCost({}), { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', 10, 'MW');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 36 million
 * ```
 */
export class OceanAlkalinityCost extends CostModel<typeof schema> {
  static override readonly schema = schema;
  /** @internal */
  static override readonly corrections = { price_tumbler: true };

  /** @internal */
  protected readonly drivers = costDrivers((name, options) => this.addInput(name, options));

  override findChecks(): OwnCheck[] {
    const isFree = !this.config.price_tumbler && this.drivers.mass_rca.value > 0;
    return isFree ? [habit('the drum that tumbles its concrete costs nothing', 'price_tumbler: true')] : [];
  }

  compute(): void {
    this.price(0);
  }

  /** @internal @param energy In USD a year. */
  protected price(energy: number): AlkalinityCosts {
    const { drivers } = this;
    const costs = alkalinityCosts(
      this.pricedSize(drivers.based_added_seawater_max_power),
      this.config.price_tumbler ? drivers.mass_rca.value : 0,
      energy + drivers.mass_acid_disposed.value * drivers.cost_acid_disposal.value,
    );
    this.capex.value = costs.capex;
    this.opex.value = costs.opex;
    return costs;
  }
}

/**
 * Finds the carbon credit at which an `OceanAlkalinity` plant breaks even on the source's terms, with its
 * electricity at `LCOE`.
 *
 * @example
 * ```ts
 * const units = { number_ed_min: 1, number_ed_max: 5, max_ed_system_flow_rate_m3s: 0.0324, frac_base_flow: 0.5 };
 * const tanks = { use_storage_tanks: true, store_hours: 12, initial_tank_volume_m3: 0 };
 * const brine = { initial_temp_C: 10, initial_salinity_ppt: 74, initial_dic_mol_per_L: 0.0044, initial_pH: 8.1 };
 * const plant = new OceanAlkalinity({
 *   ...units,
 *   ...tanks,
 *   ...brine,
 *   assumed_CDR_rate: 0.8,
 *   acid_disposal_method: 'acid disposal',
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('plant', plant, { promotes: ['*'] });
 * problem.model.addSubsystem('cost', new OceanAlkalinityFinance({}), { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_in', 10, 'MW');
 * problem.setVal('LCOE', 0.05, 'USD/(kW*h)');
 * problem.setVal('annual_input_electricity', 87_600, 'MW*h/year');
 * problem.runModel();
 * console.log(problem.getScalar('carbon_credit_value', 'USD/t')); // 3374
 * ```
 */
export class OceanAlkalinityFinance extends OceanAlkalinityCost {
  static override readonly kinds: readonly ModelKind[] = ['cost', 'finance'];

  readonly electricityPrice = this.addInput('LCOE', {
    units: 'USD/(kW*h)',
    description: 'The price of electricity',
  });
  readonly offered = this.addInput('annual_input_electricity', {
    shape: this.context.plantLife,
    units: 'kW*h/year',
    description: 'Electricity on offer in each year',
  });
  readonly unused = this.addSeriesInput('unused_energy', 'kW', 'Electricity on offer and not used');
  readonly removal = this.addInput('annual_co2_produced', {
    shape: this.context.plantLife,
    units: 't/year',
    description: 'CO2 taken up in each year',
  });
  readonly npv = this.addOutput('NPV', {
    units: 'USD',
    description: 'Net present value with that credit, if it needs one',
  });
  readonly credit = this.addOutput('carbon_credit_value', {
    units: 'USD/t',
    description: 'The credit at which it breaks even',
  });
  #creditOf: ((deductsLosses: boolean) => number) | undefined;

  override compute(): void {
    const [offered, removal] = [this.offered.value[0], this.removal.value[0]];
    for (const [{ name, connected }, value] of [
      [this.offered, offered],
      [this.electricityPrice, this.electricityPrice.value],
    ] as const)
      if (!connected && value === 0)
        throw new InputError(`nothing gives ${name}. Add it to technology_interconnections, or set it.`);
    if (!(removal > 0))
      throw new InputError(
        'it takes up no CO2, so no credit can pay for it. Check its supply of electricity.',
      );
    const used = Math.max(0, offered - mean(this.unused.value) * HOURS_PER_YEAR);
    const costs = this.price(used * this.electricityPrice.value);
    const sales = this.drivers.mass_sellable_product.value * this.drivers.value_products.value;
    const { corrected = false } = this.context;
    this.#creditOf = (deductsLosses) => (breakEvenRevenue(costs, deductsLosses) - sales) / removal;
    this.credit.value = this.#creditOf(corrected);
    this.npv.value = this.credit.value < 0 ? plantValue(costs, sales, corrected) : 0;
  }

  override findChecks(): OwnCheck[] {
    const [checks, given] = [super.findChecks(), this.credit.value];
    const right = this.#creditOf?.(true) ?? given;
    if (Math.abs(right - given) <= MATERIAL * Math.abs(given)) return checks;
    const effect = `some of its early losses are never deducted from tax. Without that, its credit is ${formatQuantity(right, 'USD/t')}`;
    return [...checks, habit(effect)];
  }
}
