import { field, InputError, sum, type ScalarInput } from '#core';
import { nonNegative } from '../../../base/non-negative.js';
import { blend, type Charge } from './melt-balance.js';
import { chargeEnthalpy, meltEnergy, SLAG_ENTHALPY } from './melt-energy.js';
import { meltShopFields, SHARE } from './melt-shop-fields.js';
import { MeltShop } from './melt-shop.js';

/** Sponge iron from each grade of pellet in decarbSTEEL v5: mass fractions, and silica over alumina. */
const GRADES = {
  DR: { parts: { Fe: 0.84319164972, FeO: 0.06925321488, gangue: 0.06755513539, C: 0.02 }, silica: 1.25 },
  BF: { parts: { Fe: 0.8019049065, FeO: 0.06586224238, gangue: 0.11223285113, C: 0.02 }, silica: 3 },
  custom: undefined,
};
const PARTS = ['Fe', 'FeO', 'gangue', 'C'] as const;

const schema = field.object(
  'An electric arc furnace on sponge iron and scrap, by balances of mass and heat.',
  {
    ...meltShopFields,
    pellet_grade: field.choice('The pellets that the sponge iron is from', ['DR', 'BF', 'custom'], {
      default: 'DR',
    }),
    pct_DRI: field.number("The sponge iron's fraction of the charge", {
      exclusiveMinimum: 0,
      maximum: 1,
      default: 0.6,
    }),
    DRI_feed_temp: field.choice('Whether it comes hot from the shaft', ['hot', 'cold'], { default: 'hot' }),
    DRI_composition: field.object(
      "Its mass fractions. Default: the grade's",
      {
        Fe: field.number('Metallic iron', SHARE),
        FeO: field.number('Iron oxide', SHARE),
        gangue: field.number('Silica and alumina', SHARE),
        C: field.number('Carbon', SHARE),
      },
      { optional: true },
    ),
    SiO2_ratio: field.number("Silica over alumina in its gangue. Default: the grade's", {
      minimum: 0,
      optional: true,
    }),
  },
);

/**
 * An electric arc furnace that makes steel from sponge iron and scrap.
 *
 * @example
 * ```ts
 * const shop = new SpongeIronMeltShop({ pellet_grade: 'BF', pct_DRI: 0.8, DRI_feed_temp: 'cold' });
 * const problem = new Problem();
 * problem.model.addSubsystem('shop', shop, { promotes: ['*'] });
 * await problem.setup();
 * // One feed is scarce, and the others are ample.
 * problem.setVal('sponge_iron_in', 100, 't/h');
 * for (const feed of ['scrap', 'oxygen', 'electricity', 'natural_gas', 'electrodes', 'coal', 'doloma', 'lime'])
 *   problem.setVal(`${feed}_in`, 1e9);
 * problem.runModel();
 * console.log(problem.getArray('steel_out', 't/h')[0]); // 97.38
 * ```
 */
export class SpongeIronMeltShop extends MeltShop<typeof schema> {
  static override readonly schema = schema;

  readonly share = this.addParameter('pct_DRI', 'percent_DRI');
  readonly steelYield = this.addOutput('mass_steel_per_unit_dri', {
    units: 'kg/t',
    description: 'Steel for a tonne of sponge iron',
  });
  readonly #grade = GRADES[this.config.pellet_grade];
  readonly #silica = this.config.SiO2_ratio ?? this.#grade?.silica ?? this.#missing('SiO2_ratio');
  readonly #parts = PARTS.map((part): ScalarInput => {
    const value = (this.config.DRI_composition ?? this.#grade?.parts ?? this.#missing('DRI_composition'))[
      part
    ];
    return this.addInput(`dri_composition_${part}`, {
      value,
      units: 'unitless',
      description: 'Mass fraction',
    });
  });
  /** @internal */
  protected readonly ingredients = [
    this.addIngredient('sponge_iron', 't/h', () => (this.share.value * this.melt().charge) / 1000),
    this.addIngredient('scrap', 't/h', () => ((1 - this.share.value) * this.melt().charge) / 1000),
    ...this.addSupplies(() => this.#electricity()),
  ];

  /** @internal */
  protected charge(): Charge {
    const share = this.share.value;
    if (!(share > 0 && share <= 1))
      throw new InputError(`percent_DRI is ${share}, but must be above 0, up to 1.`);
    return blend(this.#spongeIron(), this.scrap(), share);
  }

  override compute(): void {
    super.compute();
    this.steelYield.value = 1e6 / (this.share.value * this.melt().charge);
  }

  #spongeIron(): Charge {
    const parts = this.#parts.map(nonNegative);
    if (sum(parts) > 1.001)
      this.reject('DRI_composition', `adds up to ${sum(parts).toFixed(3)}, but can be at most 1.`);
    const [Fe, FeO, gangue, C] = parts;
    const Al2O3 = gangue / (1 + this.#silica);
    return { Fe, FeO, C, Al2O3, SiO2: gangue - Al2O3 };
  }

  #electricity(): number {
    const { config, share } = this;
    const charge =
      share.value * chargeEnthalpy(this.#spongeIron(), config.DRI_feed_temp) +
      (1 - share.value) * chargeEnthalpy(this.scrap(), 'cold');
    const slag = SLAG_ENTHALPY[config.pellet_grade];
    const losses = config.energy_mass_balance_dict.EAF_scrap_heat_loss_adjustment_abs;
    return meltEnergy(this.melt(), config.steel_percent_carbon, { charge, slag }) + losses;
  }

  #missing(key: 'SiO2_ratio' | 'DRI_composition'): never {
    return this.reject(key, "is missing, and pellet_grade 'custom' needs it.");
  }
}
