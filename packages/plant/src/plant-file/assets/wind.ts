import type { FlowsOfKind, Series } from '#converters/assets';
import { field, maxOf, type Input, type Problem, type ScalarInput } from '#core';
import { LENGTH, POWER, SHARE, YEARLY_RATE } from '#data/quantities';
import type { WindResourceData } from '#data/weather';
import { optional, setting, sizeChoices } from '../keys/fields.js';
import type { AssetState, Settled } from './asset-year.js';
import { giveWeather, problemOf } from './inner-model.js';
import { Source, sourceFields } from './source.js';

/** The land-based turbine of NREL's Annual Technology Baseline 2024, in kW and m. Others are scaled from it. */
const USUAL = { rating: 6000, rotor: 170, clearance: 30, source: "Scaled from NREL's ATB 2024" };
/** The size of the farm whose wakes stand for those of one that is still being chosen, with no `max`. */
const USUAL_TURBINES = 10;
/** Wakes take time with the square of the number of turbines, and hardly deepen in a larger farm. */
const MOST_TURBINES = 200;
const FOLLOWS = 'by the size that is chosen';

/** With no turbine stated, a size is divided among the fewest equal turbines that are no larger than the usual one. */
function dividedRating(size: number): number {
  return size > 0 ? size / Math.ceil(size / USUAL.rating) : USUAL.rating;
}

/** In m. Its area is in proportion to the rating, down to a rotor of 1 m. */
function usualRotor(rating: number): number {
  return Math.max(1, Math.round(USUAL.rotor * Math.sqrt(rating / USUAL.rating)));
}

function usualHub(rotor: number): number {
  return Math.round(rotor / 2 + USUAL.clearance);
}

/** A turbine's length in m, if the user has written or set it. Otherwise it follows the rating. */
type Length = () => number | undefined;

const modelFields = {
  turbine_rating: setting('The rating of one turbine', { ...POWER, example: '6 MW', above: true }),
  rotor_diameter: setting('The rotor’s diameter', { ...LENGTH, example: '170 m', most: 400 }),
  hub_height: setting('The hub’s height above the ground', { ...LENGTH, most: 400 }),
  power_curve: field.anyOf(
    'A CSV file of wind speed and power. Default: a curve is derived from the rating and the rotor',
    [
      field.text('A file'),
      field.object("A turbine in windpowerlib's library", {
        file: field.text('A CSV file'),
        turbine: field.text('Its row'),
      }),
    ],
    optional,
  ),
  spacing: field.number('The rotor diameters between turbines, on a square grid. Default: 7', {
    minimum: 2,
    ...optional,
  }),
  losses: setting('Downtime, wiring and the like, besides the farm’s own wakes', { ...SHARE, most: 0.9 }, [
    '16.6%',
    'SAM',
  ]),
};

const schema = field.object("A wind farm, by the method of NREL's System Advisor Model", {
  size: field.anyOf('Its rating, such as 60 MW, or optimize, or { min, max, step }', sizeChoices),
  ...modelFields,
  ...sourceFields,
  degradation: setting('The output lost in a year', YEARLY_RATE, [
    '0%/year',
    "SAM, whose losses include the blades' wear",
  ]),
});

export class Wind extends Source<typeof schema> {
  static override readonly schema = schema;

  readonly resource = 'wind';
  protected readonly modelKeys = Object.keys(modelFields);
  /** Every year of a life asks for the same farm. It is dropped when an input changes. */
  #latest: { readonly size: number | undefined; readonly profile: Series } | undefined;
  #farm!: {
    readonly model: Problem;
    readonly weather: Input<unknown>;
    /** Absent if it follows the size. */
    readonly rating: number | undefined;
    readonly rotor: Length;
    readonly hub: Length;
    /** The lowest hub that the weather reaches. */
    lowest(): number;
    readonly losses: ScalarInput;
    /** What the model's own losses leave. */
    readonly efficiency: number;
  };

  protected async setUpModel(): Promise<void> {
    const { keys, config } = this;
    const { curveFromFile, efficiencyAfter, lowestHub, WindFarm } =
      await import('#converters/generation/wind');
    const given = keys.number('turbine_rating');
    const curve = keys.attempt(() => curveFromFile(config, this.context, given ?? USUAL.rating), undefined);
    const rating = this.#rating(curve ? maxOf(curve.power) : given, given);
    const rotor = this.#length('rotor_diameter', rating && usualRotor(rating));
    const known = rotor() ?? (rating && usualRotor(rating));
    const hub = this.#length('hub_height', known && usualHub(known));
    const diameter = known ?? USUAL.rotor;
    const { spacing = 7 } = config;
    if (!config.spacing) keys.useDefault('spacing', spacing, 'A common layout');
    const losses = keys.input('losses');
    const weather = this.addDiscreteInput<unknown>('wind_resource_data', {
      value: undefined,
      description: 'Wind weather',
    });
    if (keys.faults.length > 0) return;
    const farm = new WindFarm(
      {
        num_turbines: 1,
        turbine_rating_kw: rating ?? USUAL.rating,
        rotor_diameter: diameter,
        hub_height: hub() ?? usualHub(diameter),
        power_curve: config.power_curve,
        create_model_from: 'default',
        layout: { layout_options: { row_D_spacing: spacing, turbine_D_spacing: spacing } },
      },
      this.context,
    );
    const model = await problemOf(farm, (message) => this.warn(message));
    this.#farm = {
      model,
      weather,
      rating: (curve ?? given) === undefined ? undefined : rating,
      rotor,
      hub,
      lowest: () => lowestHub(weather.value as WindResourceData),
      losses,
      efficiency: efficiencyAfter({}, true),
    };
  }

  override curve(): string | undefined {
    return this.sizes[0].range && !this.profile ? 'the wakes' : undefined;
  }

  override compute(): void {
    this.#latest = undefined;
    super.compute();
  }

  protected modelled(size: number | undefined): Series {
    if (!this.#latest || this.#latest.size !== size) this.#latest = { size, profile: this.#runFarm(size) };
    return this.#latest.profile;
  }

  override settle(flows: FlowsOfKind['source'], state: AssetState<number>): Settled {
    const settled = super.settle(flows, state);
    if (this.profile) return settled;
    const { hub, isRaised } = this.#turbineAt(state.sizes.size);
    const note = `'${this.name}' has a hub of ${hub} m, the lowest that its weather reaches. That is tall for so small a turbine. Give it that hub_height when you write its size.`;
    return isRaised ? { ...settled, notes: [note] } : settled;
  }

  /** A search tries small sizes on its way to any, so a hub that follows the size stays within the weather's reach. */
  #turbineAt(size: number): Record<'rating' | 'diameter' | 'hub', number> & { isRaised: boolean } {
    const { rating = dividedRating(size), rotor, hub, lowest } = this.#farm;
    const diameter = rotor() ?? usualRotor(rating);
    const isRaised =
      this.sizes[0].range !== undefined && hub() === undefined && usualHub(diameter) < lowest();
    return { rating, diameter, hub: hub() ?? (isRaised ? lowest() : usualHub(diameter)), isRaised };
  }

  /** A size between whole turbines is scaled from the nearest farm. */
  #runFarm(size: number | undefined): Series {
    const { model, weather, losses, efficiency } = this.#farm;
    const known = size ?? this.sizes[0].range?.max;
    const { rating, diameter, hub } = this.#turbineAt(known ?? 0);
    const count = known === undefined ? USUAL_TURBINES : known / rating;
    const turbines = Math.min(Math.max(1, Math.round(count)), MOST_TURBINES);
    giveWeather(model, 'wind_resource_data', weather.value);
    model.setVal('num_turbines', turbines);
    if (this.#farm.rating === undefined) model.setVal('wind_turbine_rating', rating);
    model.setVal('rotor_diameter', diameter);
    model.setVal('hub_height', hub);
    model.runModel();
    const scale = (1 - losses.value) / efficiency / (turbines * rating);
    return model.getArray('electricity_out').map((power) => power * scale);
  }

  /**
   * A stated turbine comes whole. Otherwise the turbine follows the size, so that a size gives the same output
   * whether it was chosen, written or set.
   */
  #rating(stated: number | undefined, given: number | undefined): number | undefined {
    const { keys } = this;
    const [size] = this.sizes;
    const fixed = size.input?.value;
    if (stated === undefined) {
      const rating = fixed === undefined ? undefined : dividedRating(fixed);
      keys.useDefault('turbine_rating', rating ? `${Math.round(rating)} kW` : FOLLOWS, USUAL.source);
      return rating;
    }
    const rating = given ?? stated;
    if (Math.abs(rating / stated - 1) > 0.03)
      keys.fault(
        'turbine_rating',
        `is '${this.config.turbine_rating}', but the power curve peaks at ${stated} kW. Remove it.`,
      );
    const count = (fixed ?? 0) / rating;
    if (Math.abs(count - Math.round(count)) > 0.03 * count)
      keys.fault(
        'size',
        `is '${this.config.size}', but must be a whole number of turbines of ${rating} kW, such as ${Math.ceil(count) * rating} kW.`,
      );
    if (size.range) this.sizes[0] = { ...size, range: { ...size.range, step: size.range.step ?? rating } };
    return stated;
  }

  /** @param usual Absent if it follows the size. */
  #length(key: 'rotor_diameter' | 'hub_height', usual: number | undefined): Length {
    const isGiven = this.keys.has(key);
    if (!isGiven) this.keys.useDefault(key, usual ? `${usual} m` : FOLLOWS, USUAL.source);
    const input = isGiven || usual ? this.keys.input(key, usual) : undefined;
    return () => (isGiven || input?.value !== usual ? input?.value : undefined);
  }
}
