import { amountUnitsOf, commodityFields, seriesField, technologyAssets, TechnologyModel } from '#converters';
import type { ModelKind, PlantLinks } from '#converters';
import { clamp, field, type ArrayOutput } from '#core';

const UPSTREAM = 'demand_profile_upstream';

const schema = field.object(
  'Runs a generator only to shave the peaks of a demand.',
  {
    ...commodityFields,
    demand_profile: seriesField('The demand, in commodity_rate_units'),
    demand_profile_peak_cutoff: field.number('The demand above which it runs, in commodity_rate_units'),
    [UPSTREAM]: seriesField("The wider system's demand, or its price", { default: 0 }),
    demand_profile_upstream_peak_cutoff: field.number('The value above which that has a peak', {
      default: 0,
    }),
    demand_profile_upstream_kind: field.choice(
      'With commodity, it covers the greater of the two excesses. With price, it covers its own only while the price has a peak',
      ['commodity', 'price'],
      { default: 'commodity' },
    ),
  },
  { ignored: ['commodity_amount_units'] },
);

/** The `control_strategy` of any converter that can be asked for an output. It never asks for more than the demand. */
export class PeakGeneratorController extends TechnologyModel<typeof schema> {
  static override readonly schema = schema;
  static override readonly kinds: readonly ModelKind[] = ['control'];

  readonly #units = this.config.commodity_rate_units;
  readonly #byPrice = this.config.demand_profile_upstream_kind === 'price';
  readonly #upstreamUnits = this.#byPrice ? `USD/(${amountUnitsOf(this.#units)})` : this.#units;
  readonly #upstream = this.series(UPSTREAM, this.#upstreamUnits);
  readonly demand = this.addSeriesInput(
    `${this.config.commodity}_set_point`,
    this.#units,
    'Demand',
    this.series('demand_profile', this.#units),
  );
  readonly cutoff = this.addInput('demand_profile_peak_cutoff', {
    value: this.config.demand_profile_peak_cutoff,
    units: this.#units,
    description: 'The demand above which it runs',
  });
  readonly upstreamCutoff = this.addInput('demand_profile_upstream_peak_cutoff', {
    value: this.config.demand_profile_upstream_peak_cutoff,
    units: this.#upstreamUnits,
    description: 'The upstream value above which there is a peak',
  });
  readonly rating = this.addInput('controlled_rating', {
    units: this.#units,
    value: Infinity,
    allowInfinity: true,
    description: "The converter's size",
  });
  readonly command: ArrayOutput = this.addSeriesOutput(
    `${this.config.commodity}_command_value`,
    this.#units,
    'What the converter is asked for',
  );

  override link(plant: PlantLinks): void {
    const [{ name }, { commodity }] = [this.context, this.config];
    const technology = plant.technologies.get(name)!;
    const asset = technologyAssets(technology).find(
      (one) => one.kind === 'converter' && one.bus === commodity,
    );
    if (asset?.kind !== 'converter' || !asset.request)
      return this.reject(
        [],
        `needs a performance_model that can be asked for ${commodity}, such as a fuel cell or a gas plant.`,
      );
    plant.connect(`${name}.${this.command.name}`, `${name}.${asset.request.name}`);
    const size =
      typeof asset.size === 'object' && 'name' in asset.size
        ? asset.size.name
        : `rated_${commodity}_production`;
    plant.connect(`${name}.${size}`, `${name}.${this.rating.name}`);
  }

  compute(): void {
    this.command.value = this.demand.value.map((demand, t) => {
      const [own, upstream] = [demand - this.cutoff.value, this.#upstream[t] - this.upstreamCutoff.value];
      const wanted = this.#byPrice ? (upstream > 0 ? own : 0) : Math.max(own, upstream);
      return clamp(wanted, 0, Math.max(0, Math.min(demand, this.rating.value)));
    });
  }
}
