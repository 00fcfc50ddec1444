import { field, InputError } from '#core';
import { CostModel } from '../../base/cost-model.js';
import { nonNegative } from '../../base/non-negative.js';
import { COST_ITEMS, marineCosts } from './cost-curves.js';
import { deviceFields } from './marine-array.js';

const LENGTH = { units: 'm', exclusiveMinimum: 0 } as const;
const [PER_KW, BY_CURVE] = [0, 2];

const itemFields = Object.fromEntries(
  COST_ITEMS.flatMap((item) => [
    [
      `${item}_cost_method`,
      field.integer('0: USD/kW, 1: USD, 2: the curve', { minimum: 0, maximum: 2, default: BY_CURVE }),
    ],
    [`${item}_cost_input`, field.number('The cost, for methods 0 and 1', { minimum: 0, default: 0 })],
  ]),
);

const schema = field.object("A wave or tidal array's cost, by the curves of a reference model.", {
  ...deviceFields,
  reference_model_number: field.choice(
    '1 and 2 are current turbines; 3, 5 and 6 are wave devices',
    [1, 2, 3, 5, 6],
  ),
  water_depth: field.number('Depth at the site', LENGTH),
  distance_to_shore: field.number('The way to the shore', LENGTH),
  number_rows: field.integer('The rows of the array', { minimum: 1 }),
  device_spacing: field.number('Between devices in a row', LENGTH),
  row_spacing: field.number('Between rows', LENGTH),
  cable_system_overbuild: field.number('Spare length of cable', {
    units: 'percent',
    minimum: 0,
    maximum: 100,
  }),
  pysam_cost_options: field.object(
    "SAM's inputs",
    { MHKCosts: field.object('Costs in place of the curves', itemFields, { default: {} }) },
    { default: {} },
  ),
  cost_year: field.choice('The dollar year, which the source fixes', [2022], { default: 2022 }),
});

/**
 * The cost of a wave or tidal array, by the curves of a reference model.
 *
 * @example
 * ```ts
 * const site = { water_depth: 50, distance_to_shore: 5000, cable_system_overbuild: 10 };
 * const layout = { num_devices: 20, number_rows: 2, device_spacing: 600, row_spacing: 600 };
 * const cost = new MarineCost({ reference_model_number: 1, device_rating_kw: 1115, ...site, ...layout });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 125.1 million
 * ```
 */
export class MarineCost extends CostModel<typeof schema> {
  static override readonly schema = schema;

  readonly count = this.addParameter('num_devices');
  readonly rating = this.addParameter('device_rating_kw', 'device_rating');

  override afterWiring(): void {
    const metres = this.config.distance_to_shore;
    if (metres < 100)
      this.raiseCheck(
        'implausible',
        `distance_to_shore is ${metres} m, and the export cable is priced for that. If it is in km, give ${1000 * metres}.`,
      );
    for (const item of COST_ITEMS)
      if (this.#option(item, 'method') === BY_CURVE && this.#option(item, 'input') > 0)
        this.raiseCheck(
          'key-ignored',
          `${item}_cost_input has no effect unless ${item}_cost_method is 0 or 1.`,
        );
  }

  compute(): void {
    const { config } = this;
    const [devices, kw] = [nonNegative(this.count), nonNegative(this.rating)];
    if (devices > 0 && devices < config.number_rows)
      throw new InputError(`number_rows is ${config.number_rows}, but there are only ${devices} devices.`);
    const given = COST_ITEMS.filter((item) => this.#option(item, 'method') !== BY_CURVE).map((item) => [
      item,
      this.#option(item, 'input') * (this.#option(item, 'method') === PER_KW ? devices * kw : 1),
    ]);
    const layout = {
      model: config.reference_model_number,
      rating: kw / 1000,
      devices,
      rows: config.number_rows,
      depth: config.water_depth,
      toShore: config.distance_to_shore,
      deviceSpacing: config.device_spacing,
      rowSpacing: config.row_spacing,
      slack: 1 + config.cable_system_overbuild / 100,
    };
    ({ capex: this.capex.value, opex: this.opex.value } = marineCosts(layout, Object.fromEntries(given)));
  }

  #option(item: string, part: 'method' | 'input'): number {
    return (this.config.pysam_cost_options.MHKCosts as Record<string, number>)[`${item}_cost_${part}`];
  }
}
