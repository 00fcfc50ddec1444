import type { ConverterDeclaration, FeedDeclaration } from '#converters';
import { feedUnitsOf, flowUnitsOf, meanOf, readDeclared, unitsOf, valueOfPort } from '#converters/assets';
import {
  amountUnitsOf,
  convertUnits,
  formatQuantity,
  HOURS_PER_YEAR,
  totalOf,
  unitsAreCompatible,
  type PortInfo,
} from '#core';

/** All flows of one kind are measured in the same units. Any other kind keeps those of its first port. */
const USUAL_UNITS = ['kW', 'kg/h', 'm**3/h'];

/** Reads a plant's flows in common units, so that those of any two ports can be added. */
export class Meter {
  readonly #units = [...USUAL_UNITS];
  readonly #scales = new Map<string, number>();

  /** The factor from some rate units to the common ones. */
  scaleOf(units = 'unitless'): number {
    if (!this.#scales.has(units)) this.#scales.set(units, convertUnits(1, units, this.commonUnits(units)));
    return this.#scales.get(units)!;
  }

  mean(port: PortInfo | undefined): number {
    if (!port) return 0;
    const values = valueOfPort(port);
    return (
      (typeof values === 'number' ? values : totalOf(values) / values.length) * this.scaleOf(unitsOf(port))
    );
  }

  /** It may be the port's own array. */
  series(port: PortInfo, steps: number): Readonly<Float64Array> {
    const [value, scale] = [valueOfPort(port), this.scaleOf(unitsOf(port))];
    if (typeof value === 'number') return new Float64Array(steps).fill(value * scale);
    return scale === 1 ? value : value.map((rate) => rate * scale);
  }

  /** What a converter takes of a feed for each unit of its output. */
  feedRate(converter: ConverterDeclaration, feed: FeedDeclaration): number {
    const [taken, made] = [feedUnitsOf(feed), flowUnitsOf(converter) ?? unitsOf(converter.output)];
    const rate = meanOf(readDeclared(feed.rate, `(${taken ?? 'unitless'})/(${made ?? 'unitless'})`));
    return (rate * this.scaleOf(taken)) / this.scaleOf(made);
  }

  /** A mean rate as an amount in each year. Fuel that is measured as energy keeps its own units. */
  yearly(rate: number, port: PortInfo): { readonly value: number; readonly units: string } {
    const own = unitsOf(port) ?? 'unitless';
    const units = /Btu|J|therm/.test(own) ? own : this.commonUnits(own);
    return { value: (rate / this.scaleOf(units)) * HOURS_PER_YEAR, units: `${amountUnitsOf(units)}/year` };
  }

  /** A mean rate in words, such as `387.3 GWh/year`. */
  show(rate: number, port: PortInfo): string {
    const { value, units } = this.yearly(rate, port);
    return formatQuantity(value, units);
  }

  /** The units in which all flows of one kind are measured. */
  commonUnits(units = 'unitless'): string {
    const common = this.#units.find((other) => other === units || unitsAreCompatible(other, units));
    if (common === undefined) this.#units.push(units);
    return common ?? units;
  }
}
