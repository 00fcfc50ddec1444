import { valueAt } from '#converters/assets';
import { clamp, InputError, type Input } from '#core';
import { GridBlock } from '../blocks/index.js';
import type { Parameter } from '../modelling/index.js';
import type { DispatchLinks, Participant, Profile } from './participant.js';
import { addPeakCharges, peakChargesOf } from './peak-charges.js';
import type { OpenSide } from './trade-sides.js';

/** The grid buys if it has a buy price, and sells if it has a sell price. */
export function joinGrid({ technology, rateUnits, amountUnits, read, schedule }: DispatchLinks): Participant {
  const priceOf = (name: string): Input<Profile> | undefined =>
    technology.input(name) ? read(name, `USD/(${amountUnits})`) : undefined;
  const [buyPrice, sellPrice] = ['electricity_buy_price', 'electricity_sell_price'].map(priceOf);
  if (!buyPrice && !sellPrice)
    throw new InputError(
      `'${technology.name}' needs an electricity_buy_price or an electricity_sell_price to be dispatched.`,
    );
  const size = read('interconnection_size', rateUnits);
  const limitAt = (price: Input<Profile> | undefined): number => (price ? valueAt(size.value, 0) : 0);
  const [bought, sold] = ['electricity_demand', 'electricity_in'].map(schedule);
  const peaks = peakChargesOf(technology, rateUnits);
  // The default worth of meeting demand is hundreds of times the dearest price, and must outweigh a new peak too.
  const peakPrice =
    Math.max(0, ...peaks.flatMap(({ tiers }) => tiers.map(({ price }) => price))) /
    technology.models[0].time.stepHours /
    100;
  return {
    prices: () => [...[buyPrice, sellPrice].flatMap((price) => (price ? [price.value] : [])), peakPrice],
    addBlock(window) {
      const { model, follow, beforeSolve, tieBreak } = window;
      const [importLimit, exportLimit] = [buyPrice, sellPrice].map(limitAt);
      const [buy, sell] = [buyPrice?.value ?? 0, sellPrice?.value ?? 0];
      const trades = importLimit > 0 && exportLimit > 0;
      const isInverted = (t: number): boolean => trades && valueAt(sell, t) > valueAt(buy, t);
      // A step that is inverted has its prices rewritten, so each needs a series of its own.
      const seriesOf = (price: Profile): Profile =>
        typeof price === 'number' ? bought.value.map(() => price) : price;
      const hasSides = bought.value.some((_, t) => isInverted(t));
      const [importPrice, exportPrice] = [buy, sell].map((price) =>
        follow(hasSides ? seriesOf(price) : price),
      );
      let start = 0;
      beforeSolve((first) => (start = first));
      const block = new GridBlock(model, technology.name, {
        importLimit,
        exportLimit,
        importPrice,
        exportPrice,
      });
      const { imports, exports } = block;
      // At equal prices, buying to sell again would be as good as doing nothing.
      block.addFlowCost((step) => imports.at(step), 2 * tieBreak);
      if (peaks.length > 0) addPeakCharges(window, block, peaks, bought.value, importLimit);
      const sideAt = (step: number): OpenSide => {
        const net = block.port.flow(step);
        return {
          choose(buys) {
            for (const price of [importPrice, exportPrice] as Parameter[])
              price.values[step] = valueAt(buys ? buy : sell, start + step);
          },
          netPurchase: (solution) => solution.value(net),
        };
      };
      return {
        port: block.port,
        headroom: (step) => block.headroom(step),
        schedules: [
          [bought, imports],
          [sold, exports],
        ],
        openSides: () =>
          hasSides
            ? [...Array(model.steps).keys()].filter((step) => isInverted(start + step)).map(sideAt)
            : [],
      };
    },
    adjust(t, wanted) {
      const before = bought.value[t] - sold.value[t];
      // It cuts back a trade, or buys more, but starts no sale that the plan did not want.
      const after = clamp(before + wanted, before < 0 ? -limitAt(sellPrice) : 0, limitAt(buyPrice));
      bought.value[t] = Math.max(0, after);
      sold.value[t] = Math.max(0, -after);
      return after - before;
    },
    headroom: (t) => limitAt(buyPrice) - bought.value[t],
  };
}
