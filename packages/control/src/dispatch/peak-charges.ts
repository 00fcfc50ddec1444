import type { LinkedTechnology } from '#converters';
import { shareOfWindow, type PeakCharge } from '#converters/assets';
import { convertUnits } from '#core';
import type { GridBlock } from '../blocks/index.js';
import type { DispatchWindow } from './participant.js';

/** The demand charges of a grid's tariff, for flows in some units. */
export function peakChargesOf({ models }: LinkedTechnology, rateUnits: string): PeakCharge[] {
  const charges = models
    .flatMap((model) => model.assetPrices?.().peakCharges ?? [])
    .filter(({ tiers }) => tiers.length > 0);
  const kilowatts = charges.length > 0 ? convertUnits(1, rateUnits, 'kW') : 1;
  return charges.map(({ steps, tiers }) => ({
    steps,
    tiers: tiers.map(({ from, price }) => ({ from: from / kilowatts, price: price * kilowatts })),
  }));
}

/**
 * The most demand charges that one window can meet. A window that spans the end of a month meets each kind
 * twice.
 */
const slotsFor = (charges: readonly PeakCharge[], windowHours: number): number =>
  Math.min(
    charges.length,
    (Math.ceil(windowHours / (28 * 24)) + 1) *
      Math.max(...charges.map((one) => charges.filter((other) => overlaps(one, other)).length)),
  );

function overlaps({ steps: a }: PeakCharge, { steps: b }: PeakCharge): boolean {
  return a[0] <= b[b.length - 1] && b[0] <= a[a.length - 1];
}

/**
 * Makes a window pay its share for raising a month's peak above what it has reached.
 * @param bought What has been bought in each step before the window, and `limit` the most that can be.
 */
export function addPeakCharges(
  window: DispatchWindow,
  block: GridBlock,
  charges: readonly PeakCharge[],
  bought: Readonly<Float64Array>,
  limit: number,
): void {
  const { model } = window;
  const slots = Array.from({ length: slotsFor(charges, model.steps * model.stepLength) }, (_, slot) => {
    const free = model.addParameter(`${block.name}.free_peak_${slot}`);
    const price = model.addParameter(`${block.name}.peak_price_${slot}`, { length: 1 });
    const rise = block.addVariable(`peak_rise_${slot}`, { length: 1 }).at(0);
    block.addConstraint(`peak_${slot}`, (step) => block.imports.at(step).minus(rise).atMost(free.at(step)));
    block.addCost((step) => (step === 0 ? rise.times(price.at(0)) : rise.times(0)));
    return { free, price };
  });
  window.beforeSolve((start) => {
    const met = charges.filter((charge) =>
      overlaps(charge, { steps: [start, start + model.steps - 1], tiers: [] }),
    );
    slots.forEach(({ free, price }, slot) => {
      const { steps = [], tiers = [] } = met[slot] ?? {};
      const allowed = new Float64Array(model.steps).fill(limit);
      let reached = 0;
      for (const step of Array.from(steps)) {
        if (step < start) reached = Math.max(reached, bought[step]);
        else if (step < start + model.steps) allowed[step - start] = reached;
      }
      free.set(allowed);
      const share = shareOfWindow(steps, start, model.steps);
      price.set(share * (tiers.findLast(({ from }) => from <= reached)?.price ?? 0));
    });
  });
}
