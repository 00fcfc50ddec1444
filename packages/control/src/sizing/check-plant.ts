import {
  valueAt,
  type LinearAsset,
  type LinearPlant,
  type LinearSupply,
  type Series,
} from '#converters/assets';
import { InputError } from '#core';

const LIMITS = ['importLimit', 'exportLimit', 'size', 'capacity', 'chargeRate', 'dischargeRate'];
const SHARES = ['minSoc', 'maxSoc', 'initialSoc', 'minLoad', 'mustRun', 'maxUnmet'];
const NOT_NEGATIVE = [...LIMITS, ...SHARES, 'profile', 'availability', 'maxShare'];

function checkNumbers(name: string, key: string, values: number | ArrayLike<number>, steps: number): void {
  const isSeries = typeof values !== 'number';
  if (isSeries && values.length !== steps)
    throw new InputError(`${name}.${key} has ${values.length} values, but the plant has ${steps} steps.`);
  const least = NOT_NEGATIVE.includes(key) ? 0 : -Number.MAX_VALUE;
  const most = SHARES.includes(key) ? 1 : LIMITS.includes(key) ? Infinity : Number.MAX_VALUE;
  const list = isSeries ? values : [values];
  for (let step = 0; step < list.length; step++) {
    if (list[step] >= least && list[step] <= most) continue;
    const valid = most === 1 ? 'from 0 to 1' : least === 0 ? 'a number from 0 up' : 'a finite number';
    throw new InputError(
      `${name}.${key} is ${list[step]}${isSeries ? ` in step ${step + 1}` : ''}, but must be ${valid}.`,
    );
  }
}

/** An LP would buy and sell at once to earn the difference, which one meter cannot do. */
function checkPrices(
  { name, importLimit, exportLimit, buyPrice, sellPrice }: LinearSupply,
  steps: number,
): void {
  for (let step = 0; step < steps; step++) {
    const [buy, sell] = [valueAt(buyPrice, step), valueAt(sellPrice, step)];
    if (sell <= buy || valueAt(importLimit, step) === 0 || valueAt(exportLimit, step) === 0) continue;
    throw new InputError(
      `${name} sells at ${sell} and buys at ${buy} in step ${step + 1}. ` +
        'Least-cost dispatch needs a sell price that is at most the buy price.',
    );
  }
}

function checkAsset(asset: LinearAsset, steps: number): void {
  for (const [key, value] of Object.entries(asset)) {
    const isList = ArrayBuffer.isView(value) || (Array.isArray(value) && typeof value[0] === 'number');
    if (typeof value === 'number' || isList) checkNumbers(asset.name, key, value as Series, steps);
  }
  if (asset.kind === 'supply') checkPrices(asset, steps);
  if (asset.kind === 'store' && (asset.minSoc ?? 0) > (asset.maxSoc ?? 1))
    throw new InputError(
      `${asset.name} has a minSoc of ${asset.minSoc}, above its maxSoc of ${asset.maxSoc}.`,
    );
}

/** Refuses the numbers of which an LP would make nonsense in silence. */
export function checkPlant({ assets, steps }: LinearPlant): void {
  if (assets.length === 0) throw new InputError('The plant has no assets.');
  for (const asset of assets) checkAsset(asset, steps);
}
