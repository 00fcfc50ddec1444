import { field, HOURS_PER_YEAR, InputError, type Config, type ConfigSchema } from '#core';
import type { Product } from '../../../base/performance-model.js';
import { RecipePlant, type Ingredient } from '../../../base/recipe-plant.js';
import { meltBalance, type Charge, type Melt } from './melt-balance.js';
import { meltShopFields } from './melt-shop-fields.js';

const schema = field.object(
  'An electric arc furnace on scrap alone, by a balance of its slag.',
  meltShopFields,
);

/**
 * An electric arc furnace whose feeds follow from what it melts.
 * @hidden
 */
export abstract class MeltShop<S extends ConfigSchema> extends RecipePlant<S> {
  readonly #config = this.config as Config<typeof schema>;
  readonly built = this.addNamedParameter(
    'steel_production_capacity_tonnes_per_year',
    'rated_steel_capacity',
  );
  readonly capacity = this.addNamedParameter('steel_production_rate_tonnes_per_year', 'annual_production');
  readonly slag = this.addFlow('slag_out', 'kg/h', 'Slag', () => this.melt().slag);
  readonly slagParts = [
    this.addFlow('mass_MgO_slag', 'kg/h', 'MgO in the slag', () => this.melt().slagMgO),
    this.addFlow('mass_FeO_slag', 'kg/h', 'FeO in the slag', () => this.melt().slagFeO),
    this.addFlow('mass_Fe_to_FeO', 'kg/h', 'Iron that burns into the slag', () => this.melt().ironLost),
  ];

  /** @internal */
  protected abstract charge(): Charge;

  protected product(): Product {
    return { commodity: 'steel', rateUnits: 't/h' };
  }

  /** @internal */
  protected configuredRate(): number {
    return this.capacity.value / HOURS_PER_YEAR;
  }

  /** @internal */
  protected override ratedRate(): number {
    const rated = super.ratedRate();
    if (rated * HOURS_PER_YEAR <= this.built.value * (1 + 1e-12)) return rated;
    throw new InputError(
      `it is to make ${Math.round(rated * HOURS_PER_YEAR)} t a year, but steel_production_capacity_tonnes_per_year is ${this.built.value}.`,
    );
  }

  /** @internal */
  protected scrap(): Charge {
    const { scrap_composition: scrap, energy_mass_balance_dict: practice } = this.#config;
    return { ...scrap, FeO: 0, C: 0, Al2O3: practice.mass_Al2O3_slag_per_tscrap / 1000 };
  }

  /** @internal */
  protected melt(): Melt {
    const { energy_mass_balance_dict: given, steel_percent_carbon: steelCarbon } = this.#config;
    const melt = meltBalance(this.charge(), {
      steelCarbon,
      carbonInput: given.pct_carbon_steel_tap,
      basicity: given.slag_basicity,
      slagMgO: given.pct_MgO_slag,
      slagFeO: given.pct_FeO_slag,
      dolomaRatio: given.CaO_MgO_ratio,
      gas: given.natural_gas,
    });
    for (const part of ['slag', 'charge', 'lime', 'oxygen'] as const)
      if (!(melt[part] >= 0 && melt[part] < Infinity))
        this.reject(
          ['energy_mass_balance_dict'],
          `gives ${melt[part].toPrecision(3)} for the ${part} of a tonne of steel. Check the shares of the slag and the charge.`,
        );
    return melt;
  }

  /** @internal The feeds besides the metal. @param electricity In kWh/t. */
  protected addSupplies(electricity: () => number): Ingredient[] {
    const given = this.#config.energy_mass_balance_dict;
    return [
      this.addIngredient('oxygen', 'm**3/h', () => this.melt().oxygen),
      this.addIngredient('electricity', 'kW', electricity),
      this.addIngredient('natural_gas', 'MMBtu/h', () => given.natural_gas),
      this.addIngredient('electrodes', 'kg/h', () => given.electrodes),
      ...(['coal', 'doloma', 'lime'] as const).map((name) =>
        this.addIngredient(name, 't/h', () => this.melt()[name] / 1000),
      ),
    ];
  }
}

/**
 * An electric arc furnace that makes steel from scrap alone.
 *
 * @example
 * ```ts
 * const shop = new ScrapMeltShop({ steel_production_rate_tonnes_per_year: 1_500_000 });
 * const problem = new Problem();
 * problem.model.addSubsystem('shop', shop, { promotes: ['*'] });
 * await problem.setup();
 * // One feed is scarce, and the others are ample.
 * problem.setVal('scrap_in', 150, 't/h');
 * for (const feed of ['oxygen', 'electricity', 'natural_gas', 'electrodes', 'coal', 'doloma', 'lime'])
 *   problem.setVal(`${feed}_in`, 1e9);
 * problem.runModel();
 * console.log(problem.getArray('steel_out', 't/h')[0]); // 139.6
 * ```
 */
export class ScrapMeltShop extends MeltShop<typeof schema> {
  static override readonly schema = schema;

  readonly iron = this.addFlow(
    'mass_Fe_from_scrap',
    'kg/h',
    'Iron that reaches the steel',
    () => 1000 * (1 - this.config.steel_percent_carbon),
  );
  readonly steelYield = this.addOutput('mass_steel_per_unit_scrap', {
    units: 'kg/t',
    description: 'Steel for a tonne of scrap',
  });
  /** @internal */
  protected readonly ingredients = [
    this.addIngredient('scrap', 't/h', () => this.melt().charge / 1000),
    ...this.addSupplies(() => this.config.energy_mass_balance_dict.electricity_kWh_per_tonne_steel),
  ];

  /** @internal */
  protected charge(): Charge {
    return this.scrap();
  }

  override compute(): void {
    super.compute();
    this.steelYield.value = 1e6 / this.melt().charge;
  }
}
