import type { PeakCharge, PurchaseCharges, Tier, VolumeCharge } from '#converters/assets';
import { InputError } from '#core';
import type { GridBlock } from '../blocks/index.js';
import { sumOf, type Expression } from '../modelling/index.js';

function checkTiers(name: string, tiers: readonly Tier[]): void {
  tiers.forEach(({ from, price }, i) => {
    const before = tiers[i - 1] ?? { from: 0, price: 0 };
    if (from >= before.from && price >= before.price && Number.isFinite(from + price)) return;
    throw new InputError(
      `Tier ${i + 1} of ${name} starts at ${from} and costs ${price}. ` +
        'An LP needs tiers whose starts and prices rise from 0.',
    );
  });
}

/**
 * The cost of a quantity at rising prices. The quantity is split into a part for each tier, and the
 * cheaper parts fill first of their own accord.
 */
function addTiers(grid: GridBlock, name: string, quantity: Expression, given: readonly Tier[]): Expression {
  checkTiers(`${grid.name}.${name}`, given);
  if (given.length === 0) return sumOf([]);
  const tiers = given[0].from > 0 ? [{ from: 0, price: 0 }, ...given] : given;
  const parts = grid.addVariable(`${name}_tiers`, {
    length: tiers.length,
    upper: (i) => (tiers[i + 1]?.from ?? Infinity) - tiers[i].from,
  });
  grid.addConstraint(`${name}_billed`, sumOf(tiers.map((_, i) => parts.at(i))).atLeast(quantity));
  return sumOf(tiers.map(({ price }, i) => parts.at(i).times(price)));
}

function addPeakCharges(grid: GridBlock, charges: readonly PeakCharge[]): Expression[] {
  const peaks = charges.map(({ steps }, index) => {
    const peak = grid.addVariable(`peak_${index}`, { length: 1 }).at(0);
    grid.addConstraint(`peak_${index}_caps`, (i) => grid.imports.at(steps[i]).atMost(peak), {
      length: steps.length,
    });
    return peak;
  });
  return charges.map(({ tiers, floor = 0, ratchet }, index) => {
    const name = `peak_${index}`;
    if (floor === 0 && !ratchet) return addTiers(grid, name, peaks[index], tiers);
    const ratcheted = (ratchet?.of ?? []).map((other) => {
      if (other in peaks) return peaks[other].times(ratchet?.share ?? 0);
      throw new InputError(`The ratchet of ${grid.name}.${name} names charge ${other}, which is not there.`);
    });
    const billed = grid.addVariable(`${name}_ratcheted`, { length: 1, lower: floor }).at(0);
    const least = [peaks[index], ...ratcheted];
    grid.addConstraint(`${name}_ratchet`, (i) => billed.atLeast(least[i]), { length: least.length });
    return addTiers(grid, name, billed, tiers);
  });
}

function addVolumeCharge(grid: GridBlock, { steps, tiers, net }: VolumeCharge, index: number): Expression {
  const rates = Array.from(steps, (step) => (net ? grid.port.flow(step) : grid.imports.at(step)));
  return addTiers(grid, `volume_${index}`, sumOf(rates).times(grid.stepLength), tiers);
}

/** Adds the rows of a tariff's peak and volume charges to a supply's block, and returns their cost. */
export function addPurchaseCharges(grid: GridBlock, charges: PurchaseCharges): Expression {
  const { peakCharges = [], volumeCharges = [] } = charges;
  return sumOf([
    ...addPeakCharges(grid, peakCharges),
    ...volumeCharges.map((charge, index) => addVolumeCharge(grid, charge, index)),
  ]);
}
