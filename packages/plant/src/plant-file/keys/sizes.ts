import type { ChosenSize } from '#converters/assets';
import { isMap, type ScalarInput } from '#core';
import type { QuantityKind } from '#data/quantities';
import type { KeyReader } from './key-reader.js';

export type SizeRange = Omit<ChosenSize, 'cost'>;

/** One of an asset's sizes, such as a battery's `power`. */
export interface AssetSize {
  readonly key: string;
  readonly kind: QuantityKind;
  /** Its units as people write them. */
  readonly unit: string;
  /** The input of a fixed size that the plant file gives. */
  readonly input?: ScalarInput;
  /** A fixed size as it stands. */
  readonly value: () => number;
  /** The limits of one that is to be chosen. */
  readonly range?: SizeRange;
}

function readRange(keys: KeyReader, key: string, kind: QuantityKind): SizeRange {
  const limit = (name: string): number | undefined =>
    keys.get(key, name) === undefined
      ? undefined
      : keys.any([key, name], [{ ...kind, above: name === 'step' }]).value;
  const [min, max, step] = ['min', 'max', 'step'].map(limit);
  const least = step ? step * Math.ceil((min ?? 0) / step - 1e-9) : (min ?? 0);
  if (least > (max ?? Infinity) * (1 + 1e-9))
    keys.fault(
      [key, 'max'],
      `is '${keys.get(key, 'max')}', but must be at least ${least} ${kind.units} to leave a size to choose.`,
    );
  return { min, max, step };
}

export function readSize(keys: KeyReader, key: string, kind: QuantityKind): AssetSize {
  const written = keys.get(key);
  const size = { key, kind, unit: kind.units.replace('*', ''), value: () => NaN };
  if (written === 'optimize') return { ...size, range: {} };
  if (isMap(written)) return { ...size, range: readRange(keys, key, kind) };
  const { value } = keys.any([key], [{ ...kind, example: `${kind.example}, or optimize` }]);
  const input = keys.port(key, kind, `Its ${key}`, value);
  return { ...size, input, value: () => input.value };
}
