// Turns what a model declares into numbers.
import { convertUnits, mean, type PortInfo } from '#core';
import type { Declared, Derived } from './declaration.js';
import type { Series } from './linear-asset.js';

/** Gives a port's present value, in the port's own units. */
export type PortReader = (port: PortInfo) => Series;

export function valueOfPort(port: PortInfo): Series {
  return (port as PortInfo & { readonly value: Series }).value;
}

export function isPort(declared: Declared | undefined): declared is PortInfo {
  return typeof declared === 'object' && 'name' in declared;
}

/** The ports on which a quantity depends. */
export function portsIn(declared: Declared | undefined): readonly PortInfo[] {
  return isPort(declared) ? [declared] : typeof declared === 'object' ? (declared.from ?? []) : [];
}

/** The units that a quantity states. A port whose units name only an hour's amount is a rate. */
export function unitsOf(declared: Declared | undefined): string | undefined {
  if (typeof declared !== 'object' || declared.units === undefined) return undefined;
  return 'perHour' in declared && declared.perHour ? `${declared.units}/h` : declared.units;
}

export function meanOf(series: Series): number {
  return typeof series === 'number' ? series : mean(series);
}

/** A series that is not given is 0. */
export function valueAt(series: Series | undefined, step: number): number {
  return typeof series === 'object' ? series[step] : (series ?? 0);
}

/** A series times a factor. With a factor of 1 it is the same array. */
export function scaled(series: Series, factor: number): Series {
  if (factor === 1) return series;
  return typeof series === 'number' ? series * factor : series.map((value) => value * factor);
}

/** A series with the same amount more in each step. One that is not given is 0. */
export function shifted(series: Series = 0, amount: number): Series {
  return typeof series === 'number' ? series + amount : series.map((value) => value + amount);
}

/**
 * A quantity's present value in some units.
 * @param assumed The units of a quantity that states none. Default: those asked for.
 */
export function readDeclared(
  declared: Declared,
  units: string,
  assumed = units,
  read: PortReader = valueOfPort,
): Series {
  const factor = convertUnits(1, unitsOf(declared) ?? assumed, units);
  if (typeof declared === 'number') return declared * factor;
  if (isPort(declared)) return scaled(read(declared), factor);
  return declared.value(...portsIn(declared).map((port) => meanOf(read(port)))) * factor;
}

/** One port over another, each at its mean and in its own units. It is 0 while the second is. */
export function ratioOf(top: PortInfo, bottom: PortInfo): Derived {
  return { from: [top, bottom], value: (above, below) => (below > 0 ? above / below : 0) };
}
