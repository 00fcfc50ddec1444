import { InputError } from '#core';
import type { HeightSeries, WindResourceData } from '#data/weather';

export type WindQuantity = 'speed' | 'direction' | 'temperature' | 'pressure';

/** The two heights of measured wind speed around a hub. They are one where no two enclose it. */
export interface HeightSpan {
  readonly lower: number;
  readonly upper: number;
  /** The hub's place between them, from 0 to 1. */
  readonly share: number;
}

export function spanAround({ speed }: WindResourceData, hubHeight: number): HeightSpan {
  const lower = (speed.findLast(({ height }) => height <= hubHeight) ?? speed[0]).height;
  const upper = speed.find(({ height }) => height >= hubHeight)?.height ?? lower;
  return { lower, upper, share: upper === lower ? 0 : (hubHeight - lower) / (upper - lower) };
}

const NO_DIRECTION =
  " Wakes depend on it. Without it, SAM's method can take a constant loss: wind_farm_wake_model 3, with wake_int_loss.";

/** A quantity at the measured height nearest to this one. */
export function nearestSeries(
  resource: WindResourceData,
  quantity: WindQuantity,
  height: number,
): HeightSeries {
  const measured = resource[quantity];
  if (measured.length === 0)
    throw new InputError(
      `${resource.file} has no ${quantity} column, and the wind farm needs one.${quantity === 'direction' ? NO_DIRECTION : ''}`,
    );
  return measured.reduce((best, next) =>
    Math.abs(next.height - height) < Math.abs(best.height - height) ? next : best,
  );
}

/** Goes `share` of the way from `lower` to `upper`. A direction turns the short way round. */
export function blend(
  quantity: WindQuantity,
  lower: Float64Array,
  upper: Float64Array,
  share: number,
): Float64Array {
  const blended = new Float64Array(lower.length);
  const longestWay = quantity === 'direction' ? 180 : Infinity;
  for (let step = 0; step < blended.length; step++) {
    const change = upper[step] - lower[step];
    const turns = Number(Math.abs(change) > longestWay) * Math.round(change / 360);
    blended[step] = lower[step] + (change - 360 * turns) * share;
  }
  return blended;
}
