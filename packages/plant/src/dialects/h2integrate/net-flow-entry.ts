import { amountUnitsOf } from '#converters';
import { cloneConfig, convertUnits, copyEntry, InputError, located, unitsAreCompatible } from '#core';
import type { TechnologyEntry } from '../../study/technology-schema.js';

type Section = Record<string, unknown>;

/** The names that mean one thing in H2Integrate 0.7 and another in 0.10, with the models of 0.10's meaning. */
const MODELS = new Map([
  ['PySAMBatteryPerformanceModel', 'NetFlowBattery'],
  ['StorageAutoSizingModel', 'NetFlowAutoSizedStore'],
  ['DemandOpenLoopStorageController', 'PlannedDemandStorageController'],
]);
const BULK_COSTS = ['LinedRockCavernStorageCostModel', 'SaltCavernStorageCostModel', 'PipeStorageCostModel'];
const SET_POINT = ['demand_profile', 'set_demand_as_avg_commodity_in'];
const EFFICIENCIES = ['charge_efficiency', 'discharge_efficiency', 'round_trip_efficiency'];

/** Here a store's amounts are always an hour of its rate. */
function convertAmounts(sections: readonly Section[]): void {
  const holderOf = (key: string): Section | undefined =>
    sections.find((section) => section[key] !== undefined);
  const holder = holderOf('commodity_amount_units');
  if (holder) {
    const given = String(holder.commodity_amount_units);
    const own = amountUnitsOf(String(holderOf('commodity_rate_units')?.commodity_rate_units ?? 'kW'));
    if (!unitsAreCompatible(given, own))
      throw new InputError(
        located(
          holder,
          'commodity_amount_units',
          `commodity_amount_units is '${given}', but must be an amount such as '${own}'.`,
        ),
      );
    const factor = convertUnits(1, given, own);
    for (const section of sections) {
      if (typeof section.max_capacity === 'number') section.max_capacity *= factor;
      if (typeof section.capacity_capex === 'number') section.capacity_capex /= factor;
    }
  }
  for (const section of sections) delete section.commodity_amount_units;
}

/** A store of H2Integrate 0.10 in the terms of the net-flow models, where the store holds the set point. */
export function asNetFlow(written: TechnologyEntry, corrected: boolean | undefined): TechnologyEntry {
  const entry = cloneConfig(written);
  const inputs = entry.model_inputs as Record<string, Section | undefined>;
  const [shared, control] = [inputs.shared_parameters ?? {}, inputs.control_parameters ?? {}];
  const own = (inputs.performance_parameters ??= {});
  convertAmounts([shared, own, control, inputs.cost_parameters ?? {}]);
  // An open-loop controller has a demand of its own in 0.10, and the store's is then unused.
  for (const key of SET_POINT.filter((one) => Object.hasOwn(control, one))) {
    copyEntry(own, key, control);
    delete control[key];
    delete shared[key];
  }
  // A battery's cells need no efficiencies, so only its controller has them.
  if (!EFFICIENCIES.some((key) => Object.hasOwn(own, key) || Object.hasOwn(shared, key)))
    for (const key of EFFICIENCIES) if (Object.hasOwn(control, key)) copyEntry(own, key, control);
  if (!entry.control_strategy && !entry.performance_model!.model.startsWith('NetFlow')) {
    // Without a controller, 0.10 takes the set point as the command. It requires a demand_profile, and never reads it.
    Object.assign(entry, { control_strategy: { model: 'SetPointStorageController' } });
    for (const section of [own, shared]) delete section.demand_profile;
  }
  if (!corrected && BULK_COSTS.includes(entry.cost_model?.model ?? '') && !shared.flow_basis)
    (inputs.cost_parameters ??= {}).flow_basis ??= 'mean_supply';
  for (const choice of [entry.performance_model, entry.control_strategy])
    if (choice) Object.assign(choice, { model: MODELS.get(choice.model) ?? choice.model });
  return entry;
}
