import {
  checkFormatVersion,
  faultsOf,
  InputError,
  isMap,
  messageOf,
  showValue,
  writeFileAtomically,
} from '#core';
import { readText } from '#data';
import { BaselineState, checkedCharges, hoursCovered, systemOf } from '../baseline/baseline-state.js';
import { DesignedSystem } from '../system/designed-system.js';
import type { ById, DesignedSystemInput } from '../system/system-input.js';

const FORMAT_VERSION = 1;

/** Writes a baseline's system and charges to a JSON file, with every digit. `plantwright resiliency` reads it. */
export function saveDesign(path: string, baseline: BaselineState): void {
  writeFileAtomically(path, designText(baseline));
}

/** What `saveDesign` writes. */
export function designText(baseline: BaselineState): string {
  const system = systemOf(baseline, undefined);
  const charges = checkedCharges(baseline, system, hoursCovered(baseline, system));
  // The load sets the length, so it and the charges stay lists. Any other constant series is one number.
  const lists = new Set<unknown>([system.load, ...Object.values(charges)]);
  const plain = (_: string, value: unknown): unknown => {
    if (!(value instanceof Float64Array)) return value;
    return !lists.has(value) && value.every((item) => item === value[0]) ? value[0] : [...value];
  };
  return `${JSON.stringify({ format_version: FORMAT_VERSION, system, socTrajectory: charges }, plain)}\n`;
}

function parse(path: string): Record<string, unknown> {
  const text = readText(path);
  try {
    const stored: unknown = JSON.parse(text);
    return isMap(stored) ? stored : {};
  } catch (error) {
    throw new InputError(`${path} is not valid JSON: ${messageOf(error)}`);
  }
}

/** JSON's null and text would otherwise be read as numbers. */
function checkLists(name: string, value: unknown): void {
  if (value === null) throw new InputError(`${name} is null.`);
  if (isMap(value)) for (const [key, item] of Object.entries(value)) checkLists(`${name}.${key}`, item);
  const place =
    Array.isArray(value) && name !== 'system.unbuilt'
      ? value.findIndex((item) => typeof item !== 'number')
      : -1;
  if (place >= 0)
    throw new InputError(
      `${name} in hour ${place + 1} is ${showValue((value as unknown[])[place])}, but must be a number.`,
    );
}

/** Reads what `saveDesign` or a plant's run wrote. The system is the baseline's `metadata.designedSystem`. */
export function loadDesign(path: string): BaselineState {
  const { format_version: version, system: given, socTrajectory } = parse(path);
  checkFormatVersion(path, version, FORMAT_VERSION);
  if (!isMap(given) || !isMap(socTrajectory))
    throw new InputError(`${path} must have a system and a socTrajectory.`);
  try {
    checkLists('system', given);
    checkLists('socTrajectory', socTrajectory);
    const designedSystem = new DesignedSystem(given as unknown as DesignedSystemInput);
    const baseline = new BaselineState({
      socTrajectory: socTrajectory as ById<number[]>,
      metadata: { designedSystem },
    });
    checkedCharges(baseline, designedSystem, designedSystem.load.length);
    return baseline;
  } catch (error) {
    throw new InputError(`${path}: ${faultsOf(error).join(' ')}`);
  }
}
