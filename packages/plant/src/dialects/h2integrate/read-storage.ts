// In H2Integrate 0.7 a store's output is all that reaches the demand. From 0.8 it is only the store's net flow, and a
// combiner adds the supply. Studies name no version and some models kept their names, so each store is read here.
import type { Stream } from '#converters';
import { InputError, located } from '#core';
import type { Assembly } from '../../assembly/assembly.js';
import type { TechnologyEntry } from '../../study/technology-schema.js';
import { findBypass, type Entries } from './bypass.js';
import { asNetFlow } from './net-flow-entry.js';

const DELIVERING = [
  'SimpleGenericStorage',
  'PassThroughOpenLoopController',
  'HeuristicLoadFollowingController',
  'OptimizedDispatchController',
];
const NET_FLOW = [
  'StoragePerformanceModel',
  'NetFlowStore',
  'NetFlowBattery',
  'NetFlowAutoSizedStore',
  'SimpleStorageOpenLoopController',
  'HeuristicLoadFollowingStorageController',
  'OptimizedDispatchStorageController',
  'PeakLoadManagementHeuristicOpenLoopStorageController',
  'PeakLoadManagementOptimizedStorageController',
  'SetPointStorageController',
  'PlannedDemandStorageController',
];
const STORES = [
  'SimpleGenericStorage',
  'PySAMBatteryPerformanceModel',
  'StorageAutoSizingModel',
  ...NET_FLOW.slice(0, 4),
];
const LATER_MODELS = [
  'GenericDemandComponent',
  'FlexibleDemandComponent',
  'PLMHeuristicOpenLoopConverterController',
];

export interface StorageReading {
  /** The study's technologies, with each net-flow store under the name of its model here. */
  readonly technologies: Entries;
  /** Whether the study uses anything that only 0.8 and later have, and so expects their names for outputs. */
  readonly isLater: boolean;
  /** A sentence for each store. */
  readonly notes: readonly string[];
}

function modelsOf({ performance_model, control_strategy }: TechnologyEntry): string[] {
  return [performance_model?.model ?? '', control_strategy?.model ?? ''];
}

function keyLike(entry: TechnologyEntry, pattern: RegExp): string | undefined {
  const sections = [
    ...Object.values(entry.model_inputs),
    entry.performance_model?.config,
    entry.control_strategy?.config,
  ];
  return sections.flatMap((section) => Object.keys(section ?? {})).find((key) => pattern.test(key));
}

/** What only a net-flow store can have: 0.7's models would refuse it. */
function netFlowMark(entry: TechnologyEntry): string | undefined {
  const models = modelsOf(entry);
  const isBattery = models[0] === 'PySAMBatteryPerformanceModel';
  const ownKey =
    models[0] === 'StorageAutoSizingModel' && !entry.control_strategy
      ? /^set_demand_as_avg|_soc_fraction$/
      : /^set_demand_as_avg/;
  return (
    models.find((model) => NET_FLOW.includes(model)) ??
    keyLike(entry, ownKey) ??
    (isBattery && entry.model_inputs.performance_parameters?.demand_profile !== undefined
      ? 'a demand_profile of its own'
      : undefined)
  );
}

/** Whether a store outputs its net flow, and what shows it. */
function readStore(
  assembly: Assembly,
  name: string,
  bypass: Stream | undefined,
  isLater: boolean,
): [boolean, string] {
  const entry = assembly.study.config.technology_config.technologies[name];
  const refuse = (message: string): never => {
    throw new InputError(located(entry, 'storage_output', `${message} See docs/migrating.md.`));
  };
  const stated = `storage_output: ${entry.storage_output}`;
  const net = netFlowMark(entry) ?? (entry.storage_output === 'net_flow' ? stated : undefined);
  const old =
    modelsOf(entry).find((model) => DELIVERING.includes(model)) ??
    (entry.storage_output === 'delivered' ? stated : undefined);
  if (net && old)
    refuse(
      `'${name}' has ${net}, for a store that outputs its net flow, and ${old}, for one that outputs all that reaches the demand. Change one.`,
    );
  if (net) return [true, `it has ${net}`];
  const [oldKey, newKey] = [keyLike(entry, /_charge_percent$/), keyLike(entry, /_soc_fraction$/)];
  if (bypass && (old ?? oldKey))
    refuse(
      `'${name}' has ${old ?? oldKey}, as in H2Integrate 0.7, where a store's output includes the supply that passes it. But '${bypass.source}' also goes round it, as in 0.8 and later, and would count twice. ` +
        `Remove the connection from '${bypass.source}' to '${bypass.destination}'${old ? '' : ', or set storage_output: net_flow'}.`,
    );
  if (bypass) return [true, `its supply from '${bypass.source}' also goes round it`];
  if (old ?? oldKey) return [false, `it has ${old ?? oldKey}`];
  if (newKey && isLater) return [true, `it has ${newKey}, in a study with models of 0.10`];
  if (newKey)
    assembly.problem.warn(
      located(
        entry,
        undefined,
        `'${name}' has the keys of H2Integrate 0.8 and later, but the wiring of 0.7, so its output is taken to hold the supply that passes it. Set storage_output to delivered or net_flow.`,
      ),
    );
  return [false, 'its supply passes through it'];
}

/** Decides what each store's output means, and refuses a store that gives signs of both meanings. */
export async function readStorage(assembly: Assembly, streams: readonly Stream[]): Promise<StorageReading> {
  const written = assembly.study.config.technology_config.technologies;
  const hasLaterModels = Object.values(written)
    .flatMap(modelsOf)
    .some((model) => LATER_MODELS.includes(model));
  const reading = { technologies: { ...written }, isLater: hasLaterModels, notes: [] as string[] };
  for (const [name, entry] of Object.entries(written)) {
    await assembly.attempt(() => {
      const [model, controller] = modelsOf(entry);
      if (!STORES.includes(model)) {
        if (NET_FLOW.includes(controller) || entry.storage_output)
          throw new InputError(
            located(
              entry,
              undefined,
              `'${name}' has ${entry.storage_output ? 'storage_output' : controller}, which needs a built-in store as its performance_model, such as StoragePerformanceModel.`,
            ),
          );
        return;
      }
      const [isNet, why] = readStore(assembly, name, findBypass(written, streams, name), hasLaterModels);
      const meaning = isNet
        ? 'its net flow, as in H2Integrate 0.10'
        : 'all that reaches the demand, as in H2Integrate 0.7';
      reading.notes.push(`'${name}' outputs ${meaning}: ${why}.`);
      if (isNet) reading.technologies[name] = asNetFlow(entry, assembly.context.corrected);
      reading.isLater ||= isNet;
    });
  }
  assembly.stopOnFaults();
  return reading;
}
