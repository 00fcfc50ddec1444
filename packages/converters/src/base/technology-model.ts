import {
  ConfiguredComponent,
  originOf,
  type ArrayInput,
  type ArrayOutput,
  type Config,
  type ConfigInput,
  type ConfigSchema,
  type Output,
  type ScalarOutput,
} from '#core';
import { noticesOf, readSeries, type TimeGrid } from '#data';
import type { AssetDeclaration, AssetPrices } from '../assets/declaration.js';
import type { OutageRole } from '../assets/outage-role.js';
import { roleOfAsset } from '../assets/role-of-asset.js';
import { ResultCache } from '../cache/result-cache.js';
import { withContextDefaults, type ModelContext, type Stream } from './context.js';
import { withCorrections } from './corrections.js';
import type { PortMaker } from './port-maker.js';
import type { SeriesConfig } from './series-field.js';

/** The places in a study that a model can fill. */
export type ModelKind =
  'performance' | 'cost' | 'control' | 'dispatch_rule' | 'finance' | 'resource' | 'transport';

/**
 * What a technology does with its commodity. Finance and resiliency go by this, never by a name.
 * A `supply` is bought in, and a `router` only carries, joins, splits or meters.
 */
export type Role = 'producer' | 'storage' | 'supply' | 'router';

/**
 * Such as `{ system_capacity_DC: 'DC' }`, which a summary shows as `400 MW DC`.
 * @deprecated Internal. Use `TechnologyModel['sizeVariables']`.
 */
export type SizeVariables = Readonly<Record<string, string>>;

/**
 * The outputs that finance reads from every cost model.
 * @deprecated Internal. Use `CostModel['costs']`.
 */
export interface CostOutputs {
  readonly capex: ScalarOutput;
  readonly opex: ScalarOutput;
  /** One value for each year of the plant's life. */
  readonly variableOpex: ArrayOutput;
  readonly costYear: Output<number>;
}

/**
 * A component of a plant: a checked config, the plant's time grid, and ways to join others.
 *
 * @example
 * ```ts
 * class PeakMeter extends TechnologyModel {
 *   static override readonly kinds = ['performance'] as const;
 *   readonly power = this.addInput('electricity_in', { shape: this.time.steps, units: 'kW' });
 *   readonly peak = this.addOutput('peak', { units: 'kW' });
 *
 *   compute(): void {
 *     this.peak.value = maxOf(this.power.value);
 *   }
 * }
 * ```
 */
export abstract class TechnologyModel<S extends ConfigSchema = ConfigSchema> extends ConfiguredComponent<S> {
  /** A class with several kinds, named in several places of a technology, is created once. */
  static readonly kinds: readonly ModelKind[] = [];

  /** @internal The keys that turn off its habits. A corrected study has these values unless it gives its own. */
  static readonly corrections: Readonly<Record<string, unknown>> = {};

  readonly context: ModelContext;
  readonly time: TimeGrid;
  readonly role: Role = 'producer';
  /** @internal Added to the technology's name in this model's variable names. */
  readonly groupSuffix: string = '';
  /** @internal Whether it joins the one bus of its commodity with no wires, as in a plant file. */
  readonly isOnBus: boolean = false;
  /** For summaries: the variables that state the technology's size, each with the words that follow its value. */
  readonly sizeVariables: SizeVariables = {};
  /** @internal The share of CapEx that its `replacement_schedule` costs in a corrected study that gives none. */
  readonly usualReplacementShare: number | undefined = undefined;
  /**
   * Set while a corrected plant runs a year after its first, counted from 0. The health is what this model's asset
   * then makes or holds, as a share of the first year's. A model that sizes itself must keep its first size.
   */
  laterYear: { readonly year: number; readonly health: number } | undefined;
  #cache: ResultCache | undefined;

  constructor(config: ConfigInput<S>, context: Partial<ModelContext> = {}) {
    super(context.corrected ? withCorrections(config, new.target) : config, context.label);
    this.context = withContextDefaults(context);
    this.time = this.context.time;
    const caching = this.config as { enable_caching?: boolean; cache_dir?: string };
    if (caching.enable_caching) this.#cacheResults(caching.cache_dir ?? 'cache');
  }

  /** The output that feeds a stream. `index` is the stream's place in `context.outflows`. */
  outlet(stream: Stream, _index: number): string {
    return `${stream.commodity}_out`;
  }

  /** The input that a stream feeds. `index` is the stream's place in `context.inflows`. */
  inlet(stream: Stream, _index: number): string {
    return `${stream.commodity}_in`;
  }

  /** Adds ports and connections that depend on other technologies. It runs once all of them exist. */
  link?(plant: PlantLinks): void;

  /**
   * What it is, and the bus that it is on. The checks, least-cost dispatch and outages all read this. It runs
   * after `link`. In a model composed in code there is no `technology`.
   *
   * @example
   * override declareAssets(): AssetDeclaration[] {
   *   const fuel = { ...this.gas.declared(this.gasBurnt), rate: this.heatRate };
   *   return [{ kind: 'converter', bus: 'electricity', size: this.rating, output: this.output, feeds: [fuel] }];
   * }
   */
  declareAssets?(technology?: LinkedTechnology): readonly AssetDeclaration[];

  /** The prices that it holds for its technology's asset. A cost model states them here. */
  assetPrices?(): AssetPrices;

  /**
   * How it takes part in an outage: a narrower view of `declareAssets`. A model may override this in place of that.
   * A plant with a `resiliency` block refuses a model that has electricity at its ports and declares nothing.
   */
  outageRoles(technology?: LinkedTechnology): readonly OutageRole[] {
    return (this.declareAssets?.(technology) ?? []).flatMap((asset) => roleOfAsset(asset) ?? []);
  }

  /**
   * For a model whose files depend on its inputs: finds those that the present inputs need through
   * `context.files`, without reading them. A sweep calls it to learn what its workers will need.
   */
  findInputFiles?(): void;

  /** For a model that reads parts of its files only when they are used: reads them all, for `plantwright check`. */
  checkInputFiles?(): void;

  /** An input with a value for each step. */
  protected addSeriesInput(
    name: string,
    units: string,
    description: string,
    value: number | ArrayLike<number> = 0,
  ): ArrayInput {
    return this.addInput(name, { shape: this.time.steps, units, description, value });
  }

  /** An output with a value for each step. */
  protected addSeriesOutput(name: string, units: string, description: string): ArrayOutput {
    return this.addOutput(name, { shape: this.time.steps, units, description });
  }

  /** An output with a value for each year of the plant's life. */
  protected addYearlyOutput(name: string, units: string, description: string): ArrayOutput {
    return this.addOutput(name, { shape: this.context.plantLife, units, description });
  }

  /** @internal Lets a part of this model declare ports on it. */
  protected portMaker(): PortMaker {
    return {
      time: this.time,
      input: (name, units, description, value) => this.addInput(name, { value, units, description }),
      output: (name, units, description) => this.addOutput(name, { units, description }),
      seriesInput: (...port) => this.addSeriesInput(...port),
      seriesOutput: (...port) => this.addSeriesOutput(...port),
      warn: (message) => this.warn(message),
    };
  }

  /** Declares the standard cost outputs, in the dollars of `costYear`. */
  protected addCostOutputs(costYear: number): CostOutputs {
    return {
      capex: this.addOutput('CapEx', { units: 'USD', description: 'Capital cost' }),
      opex: this.addOutput('OpEx', { units: 'USD/year', description: 'Fixed operating cost' }),
      variableOpex: this.addYearlyOutput('VarOpEx', 'USD/year', 'Variable operating cost'),
      costYear: this.addDiscreteOutput('cost_year', {
        value: costYear,
        description: 'Dollar year of the costs',
      }),
    };
  }

  /**
   * The values of a `seriesField`, one for each step.
   * @param key A key, or the path to a nested one.
   * @param units The units in which the model reads it.
   */
  protected series(key: (keyof Config<S> & string) | readonly string[], units: string): Float64Array {
    const within = (holder: unknown, name: string): unknown => (holder as Record<string, unknown>)?.[name];
    const value = (typeof key === 'string' ? [key] : key).reduce(within, this.config) as
      SeriesConfig | undefined;
    const { steps } = this.time;
    if (value === undefined)
      return this.reject(key, 'is missing. Give a number, a value for each step, or a file.');
    if (typeof value === 'number') return new Float64Array(steps).fill(value);
    if ('file' in value) {
      const warn = (message: string): void => this.warn(message);
      return readSeries(this.findFile(value, 'file', 'grid'), {
        ...value,
        time: this.time,
        toUnits: units,
        warn,
      });
    }
    if (value.length !== steps)
      this.reject(key, `has ${value.length} values, but the plant has ${steps} steps.`);
    return Float64Array.from(value);
  }

  /**
   * The absolute path of the file that `holder[key]` names, where `holder` is part of the config.
   * @param kind A library's subfolder of `resource_files`.
   */
  protected findFile<H extends object>(holder: H, key: keyof H & string, kind?: string): string {
    return this.context.files.find(String(holder[key]), { origin: originOf(holder, key), kind });
  }

  protected override warn(message: string): void {
    // The readers of files only warn, and note which of their warnings are checks.
    const notice = noticesOf(this.time).find((one) => one.message === message);
    if (notice) return this.raiseCheck(notice.id, message);
    this.#cache?.noteWarning(message);
    super.warn(message);
  }

  protected override raiseCheck(id: string, message: string, technologies?: readonly string[]): void {
    this.#cache?.noteCheck({ id, message, technologies });
    super.raiseCheck(id, message, technologies);
  }

  /** Wraps `compute`, so that a model needs only `cacheFields` in its schema to be cached. */
  #cacheResults(cacheDir: string): void {
    const { outputDir, files, time, plantLife, site, targetDollarYear, ppaPrice, corrected } = this.context;
    if (outputDir === undefined) return this.warn('enable_caching has no effect without an output folder.');
    const place = [site?.latitude, site?.longitude, site?.elevation];
    const facts = [
      { ...time },
      plantLife,
      place,
      targetDollarYear,
      ppaPrice,
      ...(corrected ? [corrected] : []),
    ];
    const cache = (this.#cache = new ResultCache(this, { facts, files }, outputDir, cacheDir));
    const compute = this.compute.bind(this);
    this.compute = () =>
      this.laterYear
        ? compute()
        : cache.run(
            compute,
            (message) => super.warn(message),
            ({ id, message, technologies }) => super.raiseCheck(id, message, technologies),
          );
  }
}

/** A technology of a plant that is being assembled. */
export interface LinkedTechnology {
  readonly name: string;
  readonly models: readonly TechnologyModel[];
  /** Its performance model, if it has one. */
  readonly performance: TechnologyModel | undefined;
  /** The plant-wide name of one of its inputs, if a model has declared it. */
  input(name: string): string | undefined;
  /** The plant-wide name of one of its outputs, if a model has declared it. */
  output(name: string): string | undefined;
}

/** What a model may see and do in `link`. */
export interface PlantLinks {
  readonly technologies: ReadonlyMap<string, LinkedTechnology>;
  /** The pairs of `tech_to_dispatch_connections`: a technology, and the one that dispatches it. */
  readonly dispatchConnections: readonly (readonly [technology: string, dispatcher: string])[];
  /** Connects two variables by their plant-wide names. The source may be an input, such as a size. */
  connect(source: string, input: string): void;
}
