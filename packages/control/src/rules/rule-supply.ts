import { meanOf, valueAt, type FlowsOfKind, type LinearSupply } from '#converters/assets';
import type { Sink } from '#converters/storage/generic';
import type { Offer, RuleBus } from './rule-bus.js';

export interface RuleSupply {
  readonly flows: FlowsOfKind['supply'];
  readonly purchase: Offer;
  readonly sale: Sink;
}

/** A grid or a feedstock that runs by rules. It sells nothing while the price is negative. */
export function ruleSupply(asset: LinearSupply, bus: RuleBus): RuleSupply {
  const [bought, sold] = [new Float64Array(bus.steps), new Float64Array(bus.steps)];
  const idle = (): number => valueAt(asset.importLimit, bus.step) - bought[bus.step];
  const room = (): number =>
    valueAt(asset.sellPrice, bus.step) < 0 ? 0 : valueAt(asset.exportLimit, bus.step) - sold[bus.step];
  const trade =
    (flow: Float64Array, limit: () => number) =>
    (wanted: number): number => {
      const rise = Math.min(wanted, limit());
      flow[bus.step] += rise;
      return rise;
    };
  return {
    flows: { kind: 'supply', bought, sold },
    purchase: { cost: meanOf(asset.buyPrice ?? 0), idle, raise: trade(bought, idle) },
    sale: { room, raise: trade(sold, room) },
  };
}
