// What follows from the linear view of a model that declares an asset.
import {
  valueAt,
  type AssetFlows,
  type Derived,
  type LinearConverter,
  type LinearExchange,
  type LinearSource,
  type LinearStore,
  type Series,
  type StoreDeclaration,
} from '#converters/assets';
import { sum } from '#core';

export type Linear = LinearSource | LinearConverter | LinearStore;

type StoreTerm = `${'charge' | 'discharge'}${'Rate' | 'Efficiency'}` | 'selfDischarge' | 'minSoc' | 'maxSoc';

/** A store's terms for the books and for outages. @param view It is asked when a term is read. */
export function storeTermsOf(view: () => LinearStore, rateUnits: string): Pick<StoreDeclaration, StoreTerm> {
  const term = (key: StoreTerm, absent: number = 0): Derived => ({
    value: () => Number(view()[key] ?? absent),
  });
  return {
    chargeRate: { ...term('chargeRate'), units: rateUnits },
    dischargeRate: { ...term('dischargeRate'), units: rateUnits },
    chargeEfficiency: term('chargeEfficiency', 1),
    dischargeEfficiency: term('dischargeEfficiency', 1),
    selfDischarge: term('selfDischarge'),
    minSoc: term('minSoc'),
    maxSoc: term('maxSoc', 1),
  };
}

/** What the model's own prices come to, in USD/h summed over the steps. */
export function ownCostOf(view: Linear, flows: Extract<AssetFlows, { output: unknown }>): number {
  const costOf = (rates: Float64Array, price: Series | undefined, sign: number = 1): number =>
    sum(rates.map((rate, step) => Math.max(0, sign * rate) * valueAt(price, step)));
  if (view.kind === 'store')
    return costOf(flows.output, view.dischargeCost) + costOf(flows.output, view.chargeCost, -1);
  const forgone =
    view.kind === 'source' && flows.kind === 'source' ? costOf(flows.curtailed, view.curtailmentCost) : 0;
  return costOf(flows.output, view.variableCost) + forgone;
}

/** A converter's feed or byproduct in each step. */
export function exchanged(
  { rate, idleRate = 0 }: LinearExchange,
  output: Float64Array,
  size: number,
): Float64Array {
  return output.map((flow) => (flow > 1e-9 * size ? rate * flow + idleRate * size : 0));
}
