// From a plant file to a problem. Nothing is wired by the user, so the layout is always the same:
//
//   site's weather → each asset's inputs → the operation of the baseline, then of the plant → results and figures
import type { LinkedTechnology, ModelContext, ModelKind, TechnologyModel } from '#converters';
import {
  configFault,
  Group,
  IndependentVariables,
  InputError,
  portsOf,
  SetupError,
  type Problem,
} from '#core';
import type { TimeGrid } from '#data';
import { Technology } from '../assembly/technology.js';
import type { ModelRegistry } from '../registry/registry.js';
import type { PlantOutages } from '../resiliency/plant-outages.js';
import { plantFileSchema, type PlantFileConfig } from '../study/plant-file-schema.js';
import type { PlantAsset } from './assets/plant-asset.js';
import { areSupplied } from './buses.js';
import { createAssets } from './create-assets.js';
import { KeyReader } from './keys/key-reader.js';
import { FinanceTerms } from './money/finance-terms.js';
import { LifeFigures, PlantFigures } from './money/plant-figures.js';
import { dispatcherOf, type Dispatcher } from './operation/dispatcher.js';
import { Operation } from './operation/operation.js';
import { addWeather, WEATHER_KINDS } from './site.js';
import type { PlantSizer } from './sizing/index.js';
import { timeOf } from './time-grid.js';

export interface AssembledPlantFile {
  readonly time: TimeGrid;
  readonly technologies: ReadonlyMap<string, LinkedTechnology>;
  readonly outages: PlantOutages | undefined;
  /** Absent if every size is given. */
  readonly sizer?: PlantSizer;
}

const ALL = { promotes: ['*'] };

/** A fixed size is an output of its own, so that it is both among the results and open to `setVal`. */
function addAsset(model: Group, asset: PlantAsset): Technology {
  const { name, results } = asset;
  const group = model.addSubsystem(name, new Group());
  const fixed = asset.sizes.flatMap(({ key, input }) =>
    input ? [[key, { value: input.value, units: input.units, description: input.description }]] : [],
  );
  if (fixed.length > 0) group.addSubsystem('sizes', new IndependentVariables(Object.fromEntries(fixed)), ALL);
  group.addSubsystem('inputs', asset, ALL);
  group.addSubsystem('results', results, ALL);
  model.connect('plant.first_year', `${name}.first_year`);
  for (const kind of WEATHER_KINDS) {
    const weather = `${kind}_resource_data`;
    if (portsOf(asset).some((port) => port.name === weather))
      model.connect(`site.${weather}`, `${name}.${weather}`);
  }
  const slots = new Map<ModelKind, TechnologyModel>([
    ['performance', asset],
    ['cost', results],
  ]);
  return new Technology(name, { model_inputs: {} }, slots);
}

function addOperation(
  model: Group,
  name: string,
  assets: readonly PlantAsset[],
  dispatcher: Dispatcher,
  sizer?: PlantSizer,
): Group {
  const group = model.addSubsystem(name, new Group());
  const names = assets.map((asset) => asset.name);
  group.addSubsystem('operation', new Operation({ assets: names, dispatcher, sizer }), ALL);
  for (const asset of names) model.connect(`${asset}.asset`, `${name}.asset_${asset}`);
  model.connect('finance.terms', `${name}.terms`);
  return group;
}

/** Adds all that a plant file describes to a problem, or throws every fault that it has. */
export async function assemblePlantFile(
  config: PlantFileConfig,
  problem: Problem,
  registry: ModelRegistry,
  shared: Pick<ModelContext, 'files' | 'plantLife' | 'outputDir'>,
): Promise<AssembledPlantFile> {
  const { model } = problem;
  const keys = new KeyReader('', config, plantFileSchema.properties, (path, fault) => {
    throw new InputError(configFault(config, '', [path].flat(), fault));
  });
  const { time, daylightSaving } = timeOf(config, keys, shared.files);
  const { latitude, longitude } = config.site ?? {};
  const site = latitude === undefined || longitude === undefined ? undefined : { latitude, longitude };
  const weather = WEATHER_KINDS.filter((kind) => config.site?.[kind] !== undefined);
  const context = {
    ...shared,
    time,
    site,
    weather,
    daylightSaving,
    corrected: true,
    inflows: [],
    outflows: [],
  };
  const assets = await createAssets(config, context, registry, keys.faults);
  await addWeather(model, config, keys, { ...context, name: 'site' }, assets);
  const finance = new FinanceTerms(config.finance, { ...context, label: 'finance' });
  const dispatcher = await dispatcherOf(config, keys, time);
  const choosesSizes = assets.some(({ sizes }) => sizes.some(({ range }) => range));
  if (!choosesSizes) keys.forbid(['sizing'], 'unless a size is left to optimize.');
  const sizing = choosesSizes ? await import('./sizing/index.js') : undefined;
  const sizer = sizing && new sizing.PlantSizer(keys);
  const faults = [...keys.faults, ...finance.keys.faults];
  if (faults.length > 0) throw new SetupError([...new Set(faults)]);

  model.addSubsystem('finance', finance);
  const technologies = new Map(assets.map((asset) => [asset.name, addAsset(model, asset)]));
  const loads = assets.filter(({ kind }) => kind === 'load');
  const existing = assets.filter(({ isExisting }) => isExisting);
  const hasBaseline = existing.length > 0 && areSupplied(existing);
  const figures = new PlantFigures({
    hasBaseline,
    hasCo2: assets.every(({ statesCo2 }) => statesCo2),
    delivered: [...new Map(loads.map(({ commodity }) => [commodity.name, commodity])).values()],
    dispatch: dispatcher.description,
    defaults: () => [...assets, finance].flatMap((part) => part.keys.defaults),
  });
  const plant = addOperation(model, 'plant', assets, dispatcher, sizer);
  plant.addSubsystem('figures', figures, ALL);
  if (sizing) plant.addSubsystem('sizing', new sizing.SizingFigures({ assets }), ALL);
  if (hasBaseline) {
    addOperation(model, 'baseline', existing, dispatcher).addSubsystem(
      'figures',
      new LifeFigures({ hasCo2: existing.every(({ statesCo2 }) => statesCo2) }),
      ALL,
    );
    model.connect('baseline.life', 'plant.baseline');
  }
  const outages =
    config.outages &&
    (await import('./outages.js')).addOutages(config, keys, problem, assets, technologies, sizer);
  return { time, technologies, outages, sizer };
}
