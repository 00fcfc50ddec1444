// Any technology that declares an asset, the user's own included, as a `type` of a plant file.
import { assetsOf, type FeedDeclaration, type TechnologyModel } from '#converters';
import {
  meanOf,
  readLinearPlant,
  scaled,
  shifted,
  type Series,
  valueAt,
  valueOfPort,
  type AssetDeclaration,
  type AssetFlows,
  type LinearConverter,
  type LinearSource,
  type LinearStore,
} from '#converters/assets';
import { field, portsOf, type ArrayOutput, type Input, type Problem, type ScalarInput } from '#core';
import { YEARLY_RATE } from '#data/quantities';
import { commodityNamed } from '../keys/commodities.js';
import { equipmentFields, optional, setting, sizeChoices } from '../keys/fields.js';
import type { AssetState, Settled, Wear } from './asset-year.js';
import { deratedSize } from './converter-terms.js';
import { exchanged, ownCostOf, storeTermsOf, type Linear } from './declared-terms.js';
import { PlantAsset, type AssetContext } from './plant-asset.js';

export const declaredSchema = field.object(
  'A model that declares an asset. Its own parameters stand beside these keys',
  {
    module: field.text(
      'For your own model: the .ts or .js file that exports the class named in type',
      optional,
    ),
    size: field.anyOf(
      "The greatest output of a source or a converter, to which its model is scaled. Default: the model's own",
      sizeChoices,
      optional,
    ),
    ...equipmentFields,
    degradation: setting("The output lost in a year, in place of the model's own", {
      ...YEARLY_RATE,
      example: '1%/year',
    }),
  },
);

type Declaration = Extract<AssetDeclaration, { kind: 'source' | 'converter' | 'store' }>;
const SIDES = ['feeds', 'byproducts'] as const;
type Side = (typeof SIDES)[number];

export interface DeclaredContext extends AssetContext {
  readonly model: TechnologyModel;
  readonly declaration: Declaration;
  /** Holds the model, set up. */
  readonly inner: Problem;
}

/** Runs a model once for its linear view, which is then dispatched and priced like any other asset. */
export class DeclaredAsset extends PlantAsset<typeof declaredSchema> {
  static override readonly schema = declaredSchema;

  readonly #own = this.context as DeclaredContext;
  readonly kind = this.#own.declaration.kind;
  readonly commodity = commodityNamed(this.#own.declaration.bus);
  readonly #sizeKey = this.kind === 'store' ? 'capacity' : 'size';
  readonly size = this.keys.has('size') ? this.addSize('size', this.commodity.rate) : this.#addOwnSize();
  override readonly costs = this.addEquipment({ output: this.commodity });
  readonly output = this.results.array('output', this.commodity.rate.units, 'What it delivers');
  readonly available =
    this.kind === 'source'
      ? this.results.array('available', this.commodity.rate.units, 'What it could deliver')
      : undefined;
  readonly curtailed =
    this.available && this.results.array('curtailed', this.commodity.rate.units, 'What is not used');
  readonly availability =
    'availability' in this.#own.declaration && this.#own.declaration.availability !== undefined
      ? this.results.array('availability', 'unitless', 'The share of its size that it could deliver')
      : undefined;
  readonly soc =
    this.kind === 'store'
      ? this.results.array('soc', 'unitless', 'The share of its capacity that it holds')
      : undefined;
  readonly annualOutput = this.results.scalar(
    'annual_output',
    `${this.commodity.amount.units}/year`,
    'In the first year',
  );
  readonly #passed: (ScalarInput | Input<unknown>)[] = [];
  /** The buses on which another asset can take its byproducts. */
  #outlets: readonly string[] = [];
  /** The flow of each feed and byproduct that has a bus. */
  readonly #exchanges: Record<Side, (readonly [bus: string, flow: ArrayOutput])[]> = {
    feeds: [],
    byproducts: [],
  };
  #view!: Linear;

  override async prepare(plant: readonly PlantAsset[]): Promise<void> {
    const { model, declaration, weather } = this.#own;
    const others = plant.filter((asset) => asset !== this);
    if (this.kind === 'store') this.keys.forbid(['size'], 'on a store, whose model gives its sizes.');
    if (declaration.kind === 'converter') {
      // A feed that the model takes as ample, such as water, binds only if the plant supplies it.
      const isNeeded = ({ bus, offered }: (typeof declaration.feeds)[number]): boolean =>
        others.some(({ supplies }) => supplies.includes(bus)) ||
        (offered !== undefined && meanOf(valueOfPort(offered)) < Infinity);
      this.feeds = declaration.feeds.filter(isNeeded).map(({ bus }) => bus);
      this.#outlets = (declaration.byproducts ?? [])
        .map(({ bus }) => bus)
        .filter((bus) => others.some(({ takes }) => takes.includes(bus)));
    }
    const flowOf = (bus: string, verb: string): readonly [string, ArrayOutput] => [
      bus,
      this.results.array(
        `${bus}_${verb}`,
        commodityNamed(bus).rate.units,
        `The ${bus} that is ${verb} by it`,
      ),
    ];
    this.#exchanges.feeds = this.feeds.map((bus) => flowOf(bus, 'used'));
    this.#exchanges.byproducts = this.#outlets.map((bus) => flowOf(bus, 'made'));
    const taken = [this, this.results].flatMap(portsOf).map(({ name }) => name);
    for (const { name, kind, direction, value, units, description } of portsOf(model)) {
      const resource = /^(solar|wind)_resource_data$/.exec(name)?.[1];
      if (direction !== 'input' || taken.includes(name)) continue;
      if (kind === 'scalar') this.#passed.push(this.addInput(name, { value, units, description }));
      else if (resource && weather.includes(resource))
        this.#passed.push(this.addDiscreteInput(name, { value, description }));
      else if (resource) this.keys.fault([], `has no weather. Give site.${resource} a weather file.`);
    }
  }

  /** What a feed gives off is counted where it is bought. */
  override get statesCo2(): boolean {
    return this.kind !== 'converter' || this.feeds.length > 0;
  }

  override get supplies(): readonly string[] {
    return [...super.supplies, ...this.#outlets];
  }

  override compute(): void {
    const { inner, model } = this.#own;
    for (const { name, value } of this.#passed) {
      if (typeof value === 'number') inner.setVal(name, value);
      else inner.setDiscrete(name, value);
    }
    inner.runModel();
    // It is asked again, since a bare number in it may follow an input.
    const declaration = assetsOf(model).find(({ kind }) => kind === this.kind) as Declaration;
    const joined: Declaration =
      declaration.kind === 'converter'
        ? {
            ...declaration,
            feeds: declaration.feeds.filter(({ bus }) => this.feeds.includes(bus)),
            byproducts: declaration.byproducts?.filter(({ bus }) => this.#outlets.includes(bus)),
          }
        : declaration;
    const buses = [this.commodity.name, ...this.feeds, ...this.#outlets];
    const units = Object.fromEntries(buses.map((bus) => [bus, commodityNamed(bus).rate.units]));
    const supplies = this.feeds.map((bus): AssetDeclaration => ({ kind: 'supply', bus }));
    this.#view = readLinearPlant([[this.name, [joined, ...supplies]]], { ...this.time, units })
      .assets[0] as Linear;
    super.compute();
  }

  override declareAssets(): AssetDeclaration[] {
    const { size, output, available, availability, soc, commodity } = this;
    if (available)
      return [{ kind: 'source', bus: commodity.name, size, output: available, curtailed: this.curtailed }];
    const bus = commodity.name;
    if (soc) {
      const terms = storeTermsOf(() => this.#view as LinearStore, commodity.rate.units);
      return [{ kind: 'store', bus, capacity: size, output, soc, ...terms }];
    }
    const exchanges = (side: Side): (FeedDeclaration & { readonly output: ArrayOutput })[] =>
      this.#exchanges[side].map(([other, flow], place) => ({
        bus: other,
        rate: { value: () => (this.#view as LinearConverter)[side]![place].rate },
        used: flow,
        output: flow,
      }));
    const [feeds, byproducts] = SIDES.map(exchanges);
    return [{ kind: 'converter', bus, size, output, availability, feeds, byproducts }];
  }

  linear(state: AssetState): Linear {
    const [view, { health }, size] = [this.#view, state, state.sizes[this.#sizeKey]];
    const plusCost = (own: Series | undefined): Series =>
      shifted(own, this.runningCost({ output: 1 }, state));
    if (view.kind === 'source')
      return {
        ...view,
        size,
        profile: scaled(view.profile, health),
        variableCost: plusCost(view.variableCost),
      };
    if (view.kind === 'converter') {
      const { size: derated, availability: share = 1 } = deratedSize(size, health);
      const [availability, mustRun] = [view.availability ?? 1, view.mustRun ?? 0].map((own) =>
        scaled(own, share),
      );
      return { ...view, size: derated, availability, mustRun, variableCost: plusCost(view.variableCost) };
    }
    const range = { minSoc: (view.minSoc ?? 0) * health, maxSoc: (view.maxSoc ?? 1) * health };
    return { ...view, ...range, initialSoc: undefined, dischargeCost: plusCost(view.dischargeCost) };
  }

  settle(flows: AssetFlows, { sizes }: AssetState<number>): Settled {
    if (!('output' in flows)) throw new Error(`${this.name} has no output.`);
    const view = this.#view;
    const delivered = flows.output.map((flow) => Math.max(0, flow));
    const output = this.yearly(delivered);
    const available =
      flows.kind === 'source' ? delivered.map((used, step) => used + flows.curtailed[step]) : delivered;
    const exchanges = SIDES.flatMap((side) =>
      this.#exchanges[side].map(([, { name }], place) => [
        name,
        exchanged((view as LinearConverter)[side]![place], delivered, sizes.size),
      ]),
    );
    const availability =
      view.kind === 'converter' ? delivered.map((_, step) => valueAt(view.availability ?? 1, step)) : [];
    const input =
      view.kind === 'converter' ? output * (view.feeds[0]?.rate ?? 0) : output - this.yearly(flows.output);
    const series = Object.fromEntries(Object.entries(flows).filter(([, value]) => ArrayBuffer.isView(value)));
    return {
      figures: {
        output,
        input,
        potential: this.yearly(available),
        fuelCost: ownCostOf(view, flows) * this.time.stepHours,
      },
      results: {
        ...series,
        ...Object.fromEntries(exchanges),
        available,
        availability,
        annual_output: output,
      },
      notes:
        view.kind === 'source'
          ? []
          : [
              `'${this.name}' runs on the rates and limits that its model declares, and not on the model's own steps.`,
            ],
    };
  }

  override wear(): Wear {
    const [stated, own] = [super.wear(), this.#view.ageing];
    const degradation = this.keys.isGiven('degradation') ? stated.degradation : (own?.degradation ?? 0);
    return { degradation, life: stated.life ?? (own?.life ? { years: own.life } : undefined) };
  }

  #addOwnSize(): ReturnType<DeclaredAsset['addSize']> {
    const add = (
      key: string,
      measure: 'rate' | 'amount',
      value: () => number,
    ): ReturnType<DeclaredAsset['addSize']> => {
      const kind = this.commodity[measure];
      this.sizes.push({ key, kind, unit: kind.units.replace('*', ''), value });
      return this.results.scalar(key, kind.units, `Its ${key}, from its model`);
    };
    if (this.kind !== 'store') return add('size', 'rate', () => Number((this.#view as LinearSource).size));
    add('rate', 'rate', () => Number((this.#view as LinearStore).dischargeRate));
    return add('capacity', 'amount', () => Number((this.#view as LinearStore).capacity));
  }
}
