import { field, HOURS_PER_YEAR, sum, type OwnCheck } from '#core';
import { habit } from '../../../base/corrections.js';
import type { Product } from '../../../base/performance-model.js';
import { CPI } from '../../../base/price-indices.js';
import { RecipePlant, type Ingredient } from '../../../base/recipe-plant.js';
import { sizingFields } from '../../../base/sizing-fields.js';
import { IndexedCost } from '../indexed-cost.js';
import { DRY_SHARE } from './pellet-figures.js';
import { MineChoice, stagedMineFields, TONNES_PER_LONG_TON, type MineFigure } from './staged-mine-records.js';

const WHERE = { units: 'deg', description: 'Where the mine is. It picks one of the five' };

/** In dry tonnes a year. */
function recordedOutput(mine: MineChoice): number {
  return mine.figure('pellets') * DRY_SHARE * TONNES_PER_LONG_TON;
}

const schema = field.object('A taconite mine, with the energy and the ore of each stage.', {
  ...stagedMineFields,
  max_ore_production_rate_tonnes_per_hr: field.number('Pellets at full load, in normal mode', {
    units: 't/h',
    minimum: 0,
  }),
  ...sizingFields,
});

/**
 * A taconite mine that digs, crushes, concentrates and pelletizes, in the ratios of a real mine.
 *
 * @example
 * ```ts
 * const mine = new StagedIronMine({ mine: 'Northshore', max_ore_production_rate_tonnes_per_hr: 220 });
 * const problem = new Problem();
 * problem.model.addSubsystem('mine', mine, { promotes: ['*'] });
 * await problem.setup();
 * // One feed is scarce, and the others are ample.
 * problem.setVal('electricity_in', 20, 'MW');
 * for (const feed of ['natural_gas', 'diesel']) problem.setVal(`${feed}_in`, 1e9);
 * problem.runModel();
 * console.log(problem.getArray('iron_ore_out', 't/h')[0]); // 154.2
 * ```
 */
export class StagedIronMine extends RecipePlant<typeof schema> {
  static override readonly schema = schema;

  readonly #mine = new MineChoice(this.config, (name, value) => this.addInput(name, { ...WHERE, value }));
  readonly capacity = this.addParameter('max_ore_production_rate_tonnes_per_hr', 'system_capacity');
  readonly ore = (['raw_ore', 'crushed_ore', 'concentrated_ore', 'tailings_out'] as const).map((name) =>
    this.addFlow(
      name,
      't/h',
      'Mass at this stage',
      () => this.#mine.figure(name) / this.#mine.figure('pellets'),
    ),
  );
  /** @internal */
  protected readonly ingredients = [
    this.#addEnergy('electricity', 'kW', ['mining', 'crushing', 'concentration', 'pelletization']),
    this.#addEnergy('natural_gas', 'MMBtu/h', ['concentration', 'pelletization']),
    this.#addEnergy('diesel', 'galUS/h', ['mining']),
  ];

  protected product(): Product {
    return { commodity: 'iron_ore', rateUnits: 't/h' };
  }

  /** @internal */
  protected configuredRate(): number {
    return this.capacity.value;
  }

  override compute(): void {
    super.compute();
    const recorded = recordedOutput(this.#mine) / HOURS_PER_YEAR;
    if (this.ratedProduction.value > recorded)
      this.warn(`it is larger than the real mine, whose figures are for ${recorded.toFixed(0)} t/h.`);
  }

  #addEnergy(commodity: string, units: string, stages: readonly string[]): Ingredient {
    const ratios = stages.map((stage) => {
      const name = `${stage}_${commodity}` as MineFigure;
      const ratio = (): number => this.#mine.figure(name) / TONNES_PER_LONG_TON;
      this.addFlow(name, units, `Use in ${stage}`, ratio);
      return ratio;
    });
    return this.addIngredient(commodity, units, () => sum(ratios.map((ratio) => ratio())));
  }
}

const costSchema = field.object("A staged mine's cost, in proportion to what it makes.", {
  ...stagedMineFields,
  taconite_pellet_type: field.choice('Standard or direct reduction grade', ['std', 'drg']),
  cost_year: field.choice('The dollar year, which the source fixes', [2021], { default: 2021 }),
  price_capacity: field.boolean('Whether capital cost follows the capacity, not the output', {
    default: false,
  }),
});

/**
 * The cost of a `StagedIronMine`, in proportion to what it makes.
 *
 * @example
 * ```ts
 * const cost = new StagedIronMineCost(
 *   { mine: 'Northshore', taconite_pellet_type: 'drg' },
 *   { targetDollarYear: 2022 },
 * );
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('rated_iron_ore_production', 220, 't/h');
 * problem.setVal('annual_iron_ore_produced', 1.8e6, 't/year');
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 486.3 million
 * ```
 */
export class StagedIronMineCost extends IndexedCost<typeof costSchema> {
  static override readonly schema = costSchema;
  /** @internal */
  static override readonly corrections = { price_capacity: true };

  readonly #mine = new MineChoice(this.config, (name, value) => this.addInput(name, { ...WHERE, value }));
  readonly rated = this.addInput('rated_iron_ore_production', {
    units: 't/h',
    description: 'Pellets at full load',
  });
  readonly annual = this.addInput('annual_iron_ore_produced', {
    shape: this.context.plantLife,
    units: 't/year',
    description: 'Pellets in each year',
  });

  /** @internal */
  protected baseYear(): number {
    return 2021;
  }

  override findChecks(): OwnCheck[] {
    const share = this.annual.value[0] / (this.rated.value * HOURS_PER_YEAR);
    if (this.config.price_capacity || !(share < 0.999)) return [];
    return [
      habit(
        `it pays for only the ${(100 * share).toFixed(0)}% of its capacity that it uses`,
        'price_capacity: true',
      ),
    ];
  }

  compute(): void {
    const { taconite_pellet_type: type, price_capacity: byCapacity } = this.config;
    const [made, dollars] = [this.annual.value[0], this.escalation(CPI)];
    const built = byCapacity ? this.rated.value * HOURS_PER_YEAR : made;
    this.capex.value = (dollars * this.#mine.figure(`capex_${type}`) * built) / recordedOutput(this.#mine);
    this.opex.value = (dollars * this.#mine.figure(`opex_${type}`) * made) / TONNES_PER_LONG_TON;
  }
}
