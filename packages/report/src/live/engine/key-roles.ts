// What each key of a study is to the reader of a live page, in the two dialects.
import type { ControlGroup, FileSlot } from '../protocol.js';

const PLANT_FILE_SIZE = /^assets\.[^.]+\.(size|power|energy|capacity)$/;
const MODEL = /^technology_config\.technologies\.[^.]+\.model_inputs\./;

/** The first that matches counts. A key with no group gets no control. */
const GROUPS: readonly (readonly [RegExp, ControlGroup | undefined])[] = [
  [/((?<!per_)year|\.column|\.sheet|\.file|\.dt|timezone|\.(hours|months|days)(\.\d+)?)$/, undefined],
  [/^assets\.[^.]+\.(size|power|energy|capacity)\./, undefined],
  [PLANT_FILE_SIZE, 'Sizes'],
  [/^finance\.|^plant_config\.(finance_parameters\.|plant\.plant_life$)/, 'Finance'],
  [/^(assets\.[^.]+|technology_config\.technologies\.[^.]+)\..*(price|tariff|credits)/, 'Prices'],
  [/^assets\.[^.]+\.(capex|opex|\w*cost|life)\b/, 'Costs'],
  [new RegExp(`${MODEL.source}(cost|financial)_parameters\\.`), 'Costs'],
  [
    new RegExp(`${MODEL.source}\\w+\\.(\\w*(capacity|rating|_size|max_charge_rate)\\w*|n(um)?_\\w+s)$`),
    'Sizes',
  ],
  [/^assets\./, 'Other values'],
  [MODEL, 'Other values'],
];

const SLOTS: readonly (readonly [RegExp, FileSlot['kind']])[] = [
  [/^site\.(solar|wind)$/, 'weather'],
  [/^plant_config\.sites\.[^.]+\.resources\.[^.]+\.resource_parameters$/, 'resource'],
  [/^assets\.[^.]+\.demand$/, 'series'],
  [new RegExp(`${MODEL.source}\\w+\\.demand_profile$`), 'series'],
];

export function groupOf(id: string): ControlGroup | undefined {
  return GROUPS.find(([pattern]) => pattern.test(id))?.[1];
}

export function isPlantFileSize(id: string): boolean {
  return PLANT_FILE_SIZE.test(id);
}

export function slotKindOf(id: string): FileSlot['kind'] | undefined {
  return SLOTS.find(([pattern]) => pattern.test(id))?.[1];
}
