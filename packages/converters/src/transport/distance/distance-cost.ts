import { field, HOURS_PER_YEAR, InputError, mean, type ConfigSchema, type ScalarInput } from '#core';
import { CostModel, costYearField } from '../../base/cost-model.js';
import { distance, type Point } from '../../base/geodesic.js';

type End = readonly [latitude: ScalarInput, longitude: ScalarInput];

function placeOf([latitude, longitude]: End): Point {
  for (const { name, value, connected } of [latitude, longitude])
    if (!connected && value === 0)
      throw new InputError(
        `nothing gives ${name}. Connect a site to it in site_to_tech_connections, or set it.`,
      );
  if (!(Math.abs(latitude.value) <= 90))
    throw new InputError(`${latitude.name} is ${latitude.value}, but must be from -90 to 90.`);
  return [latitude.value, longitude.value];
}

/**
 * A cost that grows with the way between two sites.
 * @hidden
 */
export abstract class RouteCost<S extends ConfigSchema> extends CostModel<S> {
  readonly #ends = ['source', 'dest'].map((end): End => {
    const add = (angle: string): ScalarInput =>
      this.addInput(`${end}_${angle}`, {
        units: 'deg',
        description: `Where the way ${end === 'source' ? 'starts' : 'ends'}`,
      });
    return [add('latitude'), add('longitude')];
  });
  readonly length = this.addOutput('transport_distance', { units: 'km', description: 'Length of the way' });

  /** @internal In km. */
  protected straightLine(): number {
    return distance(placeOf(this.#ends[0]), placeOf(this.#ends[1]));
  }
}

const distanceSchema = field.object('A line or a pipe between two sites, priced by its length.', {
  capex_per_km: field.number('Capital cost', { units: 'USD/km', minimum: 0 }),
  fixed_opex_per_km: field.number('Fixed cost', { units: 'USD/km/year', minimum: 0 }),
  cost_year: costYearField,
});

/**
 * The cost of a line or a pipe, by the straight distance between two sites.
 *
 * @example
 * ```ts
 * const cost = new DistanceCost({ capex_per_km: 600_000, fixed_opex_per_km: 5000, cost_year: 2022 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('source_latitude', 35.2);
 * problem.setVal('source_longitude', -101.9);
 * problem.setVal('dest_latitude', 35.5);
 * problem.setVal('dest_longitude', -97.5);
 * problem.runModel();
 * console.log(problem.getScalar('CapEx', 'USD')); // 240.8 million
 * ```
 */
export class DistanceCost extends RouteCost<typeof distanceSchema> {
  static override readonly schema = distanceSchema;

  readonly unitCapex = this.addParameter('capex_per_km', 'unit_capex');
  readonly unitOpex = this.addParameter('fixed_opex_per_km', 'unit_fixed_opex');

  compute(): void {
    this.length.value = this.straightLine();
    this.capex.value = this.length.value * this.unitCapex.value;
    this.opex.value = this.length.value * this.unitOpex.value;
  }
}

const freightSchema = field.object("Freight between two sites, priced by a year's tonnes and the distance.", {
  commodity: field.text('What is carried'),
  capex_per_mton_km: field.number('Capital cost, for a tonne carried each year', {
    units: 'USD/(km*t)',
    minimum: 0,
  }),
  fixed_opex_per_mton_km: field.number('Yearly cost', { units: 'USD/(km*t)/year', minimum: 0 }),
  circuity_ratio: field.number('The real way over the straight line', { minimum: 1, default: 1 }),
  cost_year: costYearField,
});

/**
 * The cost of freight between two sites, by the tonne-kilometres of a year.
 *
 * @example
 * ```ts
 * const cost = new FreightCost({
 *   commodity: 'steel',
 *   capex_per_mton_km: 0,
 *   fixed_opex_per_mton_km: 0.05,
 *   cost_year: 2022,
 * });
 * const problem = new Problem();
 * problem.model.addSubsystem('cost', cost, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('source_latitude', 35.2);
 * problem.setVal('source_longitude', -101.9);
 * problem.setVal('dest_latitude', 35.5);
 * problem.setVal('dest_longitude', -97.5);
 * problem.setVal('steel_in', 100, 't/h');
 * problem.runModel();
 * console.log(problem.getScalar('OpEx', 'USD/year')); // 17.58 million
 * ```
 */
export class FreightCost extends RouteCost<typeof freightSchema> {
  static override readonly schema = freightSchema;

  readonly flow = this.addSeriesInput(`${this.config.commodity}_in`, 't/h', 'Flow carried');
  readonly circuity = this.addParameter('circuity_ratio');
  readonly unitCapex = this.addParameter('capex_per_mton_km', 'unit_capex');
  readonly unitOpex = this.addParameter('fixed_opex_per_mton_km', 'unit_fixed_opex');

  compute(): void {
    this.length.value = this.straightLine() * this.circuity.value;
    const tonneKm = mean(this.flow.value) * HOURS_PER_YEAR * this.length.value;
    this.capex.value = tonneKm * this.unitCapex.value;
    this.opex.value = tonneKm * this.unitOpex.value;
  }
}
