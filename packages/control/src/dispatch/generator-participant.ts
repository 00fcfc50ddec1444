import { amountUnitsOf } from '#converters';
import { valueAt } from '#converters/assets';
import { fuelLimitedPower, type FuelledGenerator } from '#converters/generation/natural-gas';
import { clamp, convertUnits } from '#core';
import { GeneratorBlock } from '../blocks/index.js';
import type { DispatchLinks, Participant, Profile } from './participant.js';

export interface GeneratorCosts {
  /** The generator's own `cost_per_production`, which stands for everything. */
  readonly own: Profile | undefined;
  /** The links to the technology that supplies its fuel. */
  readonly supplier: DispatchLinks | undefined;
  /** The controller's `cost_per_production`, for when its fuel has no price. */
  readonly fallback: number;
}

/** A gas plant or a fuel cell runs up to its rating and its fuel, at the cost of that fuel and of running. */
export function joinGenerator(
  generator: FuelledGenerator,
  links: DispatchLinks,
  costs: GeneratorCosts,
): Participant {
  const { technology, rateUnits, amountUnits, read } = links;
  const { own, supplier, fallback } = costs;
  const rating = read(generator.capacity.name, rateUnits);
  const [fuel, conversion] = [generator.fuel, generator.conversion].map(({ name, units }) =>
    read(name, units!),
  );
  const fuelPrice = supplier?.technology.input('price')
    ? supplier.read('price', `USD/(${amountUnitsOf(generator.fuel.units!)})`)
    : undefined;
  const running = technology.input('variable_opex_per_mwh')
    ? read('variable_opex_per_mwh', `USD/(${amountUnits})`)
    : undefined;
  const output = links.schedule(generator.demand.name);

  const scale = convertUnits(1, rateUnits, generator.rateUnits);
  const fuelPerPower = (): number => scale * generator.fuelPerPower(valueAt(conversion.value, 0));
  const availableAt = (t: number): number =>
    fuelLimitedPower(valueAt(rating.value, 0), valueAt(fuel.value, t), fuelPerPower());
  const costAt = (t: number): number =>
    (fuelPrice ? valueAt(fuelPrice.value, t) * fuelPerPower() : fallback) + valueAt(running?.value ?? 0, t);
  const overTime = (at: (t: number) => number): Float64Array => output.value.map((_, t) => at(t));
  return {
    prices: () => [own ?? overTime(costAt)],
    addBlock({ model, follow, tieBreak }) {
      const block = new GeneratorBlock(model, technology.name, {
        available: follow(overTime(availableAt)),
        cost: follow(own ?? overTime(costAt)),
      });
      // Even free fuel is not burnt while the supply is spilled.
      block.addFlowCost((step) => block.output.at(step), 2 * tieBreak);
      return {
        port: block.port,
        headroom: (step) => block.headroom(step),
        schedules: [[output, block.output]],
      };
    },
    adjust(t, wanted) {
      const before = output.value[t];
      output.value[t] = clamp(before + wanted, 0, availableAt(t));
      return output.value[t] - before;
    },
    headroom: (t) => availableAt(t) - output.value[t],
  };
}
