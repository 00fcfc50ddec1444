import { TechnologyModel, type ModelContext, type ModelKind } from '#converters';
import type { AssetFlows, LinearAsset } from '#converters/assets';
import {
  sum,
  type ConfigInput,
  type ConfigSchema,
  type Output,
  type PortInfo,
  type ScalarInput,
} from '#core';
import { spellUnits, YEARS, type QuantityKind } from '#data/quantities';
import type { Commodity } from '../keys/commodities.js';
import { AssetCosts, type Metered } from '../keys/costs.js';
import { KeyReader } from '../keys/key-reader.js';
import { seriesInput, type SeriesInput } from '../keys/series.js';
import { readSize, type AssetSize } from '../keys/sizes.js';
import { AssetResults } from './asset-results.js';
import type { AssetState, Settled, Wear } from './asset-year.js';

/** What an asset knows of its plant file. */
export interface AssetContext extends ModelContext {
  /** The kinds of weather that the site has. */
  readonly weather: readonly string[];
  /** Whether tariffs follow the daylight saving of the plant's zone. */
  readonly daylightSaving: boolean;
}

export function isInHours(written: unknown): boolean {
  return /[\d ]h$/.test(spellUnits(String(written)));
}

/**
 * One entry under `assets`. Its keys are its inputs, and `results` holds its outputs. Between the two, the plant's
 * operation takes each asset's `linear` view, dispatches them together, and has each `settle` its own flows.
 */
export abstract class PlantAsset<S extends ConfigSchema = ConfigSchema> extends TechnologyModel<S> {
  static override readonly kinds: readonly ModelKind[] = ['performance', 'cost'];

  /** What it knows of its plant file. */
  protected readonly surroundings = this.context as AssetContext;
  override readonly isOnBus = true;
  readonly name: string = this.context.name;
  readonly results: AssetResults = new AssetResults(this.context);
  readonly keys: KeyReader;
  readonly sizes: AssetSize[] = [];
  /** What it delivers. */
  abstract readonly commodity: Commodity;
  abstract readonly kind: LinearAsset['kind'];
  /** Loads and grids have none. */
  costs: AssetCosts | undefined;
  /** The buses that it takes from, besides its own. */
  feeds: readonly string[] = [];
  #degradation: ScalarInput | undefined;
  #life: ScalarInput | undefined;
  /** A new object after each run, so that the operation runs again when an input has changed. */
  readonly #handle: Output<{ readonly asset: PlantAsset }> = this.addDiscreteOutput('asset', {
    value: { asset: this as unknown as PlantAsset },
    description: "The asset, for the plant's operation",
  });

  constructor(config: ConfigInput<S>, context: AssetContext) {
    super(config, context);
    this.keys = new KeyReader(
      this.name,
      this.config as object,
      new.target.schema.properties,
      this.rejectIn(),
      this.portMaker(),
    );
  }

  /** Whether it is part of the baseline. */
  get isExisting(): boolean {
    return this.keys.get('existing') === true;
  }

  /** Whether it gives off no CO2, or has a factor for it. */
  get statesCo2(): boolean {
    return true;
  }

  /** The buses that it can supply on its own. */
  get supplies(): readonly string[] {
    return this.kind === 'load' || this.kind === 'store' ? [] : [this.commodity.name];
  }

  /** The buses from which it takes for good. */
  get takes(): readonly string[] {
    return this.kind === 'load' ? [this.commodity.name] : this.feeds;
  }

  /** Loads the models that it needs, before the plant is wired. It leaves any faults in `keys`. */
  prepare?(plant: readonly PlantAsset[]): Promise<void>;

  compute(): void {
    this.keys.checkInputs();
    this.#handle.value = { asset: this as unknown as PlantAsset };
  }

  /** What it would learn beside a very large plant, if that ends a gain that its first view takes to be endless. */
  learnedAtLargeSizes?(): unknown;

  /** Whether in some step it pays the plant more than it charges. */
  overpays?(): boolean;

  /** Converters that give the same name run at the same share of their ratings. */
  pool?(state: AssetState): string | undefined;

  /** What dispatch and sizing see of it. */
  abstract linear(state: AssetState): LinearAsset;

  /** What in its full model bends with its size or its use, so that its linear view may overstate its cost. */
  curve(): string | undefined {
    return undefined;
  }

  /** What it costs in a year with no size and no flow, in USD. */
  standingCharge(): number {
    return 0;
  }

  /** Applies its full model to the flows that dispatch gave it. */
  abstract settle(flows: AssetFlows, state: AssetState<number>): Settled;

  /** @param _first Its first year, since use wears some assets. Absent while sizes are chosen. */
  wear(_first?: Settled): Wear {
    const life =
      this.#life &&
      (this.#life.units === YEARS.units ? { years: this.#life.value } : { runHours: this.#life.value });
    return { degradation: this.#degradation?.value ?? 0, life };
  }

  /** Reads a size, and returns the port that holds it. */
  protected addSize(key: string, kind: QuantityKind): PortInfo {
    const size = readSize(this.keys, key, kind);
    if (size.range && this.keys.get('existing') === true)
      this.keys.fault(
        key,
        'is to be chosen, but the asset is existing. Give its size, or add a second asset for what is new.',
      );
    this.sizes.push(size);
    return size.input ?? this.results.scalar(key, kind.units, `Its ${key}, as chosen`);
  }

  protected addSeries(key: string, kind: QuantityKind, description: string): SeriesInput {
    return seriesInput(this.keys, key, kind, description, this.context);
  }

  /**
   * Reads its costs, credits, life and degradation. It follows `addSize`.
   * @param lifeKind How its life is measured.
   */
  protected addEquipment(
    metered: Partial<Record<Metered, Commodity>>,
    lifeKind: QuantityKind = YEARS,
  ): AssetCosts {
    const { keys } = this;
    this.#degradation = keys.input('degradation');
    if (keys.has('life'))
      this.#life = keys.port('life', lifeKind, 'Its life', keys.any(['life'], [lifeKind]).value);
    else if (keys.has('capex')) keys.useDefault('life', "the plant's life", 'It is never replaced');
    if (lifeKind === YEARS && isInHours(keys.get('life')))
      this.warn(
        `its life of ${keys.get('life')} is taken as time on the calendar, and not of running. Give it in years.`,
      );
    this.results.scalar('CapEx', 'USD', 'Capital cost');
    this.results.scalar('OpEx', 'USD/year', 'Fixed operating cost');
    this.costs = new AssetCosts(keys, this.sizes, metered);
    if (this.costs.isFree && !this.isExisting)
      this.raiseCheck(
        'cost-left-out',
        'it has no cost, so it is taken to be free. Give it a capex, an opex or a variable_cost.',
        [this.name],
      );
    return this.costs;
  }

  /** What dispatch pays for some amounts: their variable cost less their credits. */
  protected runningCost(amounts: Partial<Record<Metered, number>>, { credits }: AssetState): number {
    return this.costs!.variable(amounts) - this.costs!.credit(amounts, credits);
  }

  /** What a rate in each step amounts to in the year. */
  protected yearly(rates: Readonly<Float64Array>): number {
    return sum(rates) * this.time.stepHours;
  }
}
