// What a dispatch did with each asset of a `LinearPlant`: a rate for each step, in the units of its bus.

export interface FlowsOfKind {
  readonly source: {
    readonly kind: 'source';
    readonly output: Float64Array;
    readonly curtailed: Float64Array;
  };
  readonly converter: { readonly kind: 'converter'; readonly output: Float64Array };
  readonly store: {
    readonly kind: 'store';
    /** Discharge less charge. */
    readonly output: Float64Array;
    /** The share of the capacity that it holds at the end of each step. */
    readonly soc: Float64Array;
    /** The share before the first step. */
    readonly initialSoc: number;
  };
  readonly load: { readonly kind: 'load'; readonly served: Float64Array; readonly unmet: Float64Array };
  readonly supply: { readonly kind: 'supply'; readonly bought: Float64Array; readonly sold: Float64Array };
}

export type AssetFlows = FlowsOfKind[keyof FlowsOfKind];

export interface PlantFlows {
  /** By the asset's name. */
  readonly assets: ReadonlyMap<string, AssetFlows>;
  /** By bus: what is made and thrown away, as a generator's least load or a byproduct may be. */
  readonly spilled: ReadonlyMap<string, Float64Array>;
}

/** What a converter made in each step. */
export function outputOf({ name }: { readonly name: string }, flows: PlantFlows): Float64Array {
  return (flows.assets.get(name) as FlowsOfKind['converter']).output;
}
