import { InputError } from '#core';
import type {
  ConverterBlock,
  DemandBlock,
  GeneratorBlock,
  GridBlock,
  StorageBlock,
} from '../blocks/index.js';
import { dataAt, sumOf } from '../modelling/index.js';
import type { Data, Expression, LinearModel, Port } from '../modelling/index.js';
import { converterBlock, loadBlock, sourceBlock, storeBlock, supplyBlock } from './asset-blocks.js';
import type { ProgramAsset, ProgramConverter, ProgramLoad, ProgramSupply } from './program-asset.js';
import { addPurchaseCharges } from './purchase-charges.js';
import { Sizes } from './sizes.js';

/** The block that each kind of asset becomes. */
export interface BlockOfKind {
  readonly source: GeneratorBlock;
  readonly converter: ConverterBlock;
  readonly store: StorageBlock;
  readonly load: DemandBlock;
  readonly supply: GridBlock;
}

export type AssetBlock = BlockOfKind[keyof BlockOfKind];

/**
 * Builds the LP of assets on buses, in a model that stays the caller's: add parameters to it before the
 * assets that use them, and rows, blocks and objectives after. In each step, each bus balances.
 *
 * @example
 * ```ts
 * const model = new LinearModel({ steps: 3 });
 * const program = new PlantProgram(model);
 * const bus = 'electricity';
 * program.add({ kind: 'load', name: 'town', bus, demand: 3 });
 * program.add({ kind: 'source', name: 'pv', bus, size: { cost: 10 }, profile: [1, 0.5, 0] });
 * const grid = program.add({ kind: 'supply', name: 'grid', bus, importLimit: 5, buyPrice: 8 });
 * model.addConstraint('budget', model.sumOverSteps((t) => grid.imports.at(t)).atMost(4));
 * model.minimize(program.cost());
 * optimumOf(solver.solve(model)).objective; // 72: 4 kW of PV, and 4 kWh bought
 * ```
 */
export class PlantProgram {
  readonly sizes: Sizes;
  /** Each asset's block, by the asset's name. */
  readonly blocks = new Map<string, AssetBlock>();
  /** The first port on each bus. `solution.prices(port)` gives the bus's marginal prices. */
  readonly buses = new Map<string, Port>();
  private readonly loads: ProgramLoad[] = [];
  private readonly sharedBuses = new Set<string>();
  private readonly charges: Expression[] = [];

  constructor(readonly model: LinearModel) {
    this.sizes = new Sizes(model);
  }

  /** Adds an asset to its bus. The order of the assets decides only among equal optima. */
  add<A extends ProgramAsset>(asset: A): BlockOfKind[A['kind']] {
    const block = this.blockOf(asset);
    this.blocks.set(asset.name, block);
    this.join(block.port, asset.bus);
    return block as BlockOfKind[A['kind']];
  }

  /** Adds the loads, and then the other assets. */
  addAll(assets: readonly ProgramAsset[]): void {
    for (const asset of assets) if (asset.kind === 'load') this.add(asset);
    for (const asset of assets) if (asset.kind !== 'load') this.add(asset);
  }

  /** Joins a port of the caller's own block to a bus. */
  join(port: Port, bus: string): void {
    if (!this.buses.has(bus)) this.buses.set(bus, port);
    this.model.addArc(port, this.buses.get(bus) ?? port);
  }

  /**
   * The cost of the chosen sizes, of the peak and volume charges, and of the flows of all the model's blocks.
   * @param weight What each step's flow costs are multiplied by.
   */
  cost(weight?: Data): Expression {
    return sumOf([this.model.totalCost(weight), this.sizes.cost(), ...this.charges]);
  }

  private blockOf(asset: ProgramAsset): AssetBlock {
    switch (asset.kind) {
      case 'source':
        return sourceBlock(this.model, this.sizes, asset);
      case 'store':
        return storeBlock(this.model, this.sizes, asset);
      case 'converter':
        return this.addConverter(asset);
      case 'load':
        return this.addLoad(asset);
      case 'supply':
        return this.addSupply(asset);
    }
  }

  private addLoad(load: ProgramLoad): DemandBlock {
    if (this.sharedBuses.has(load.bus))
      throw new InputError(`Add the load ${load.name} before the converters whose maxShare counts it.`);
    this.loads.push(load);
    return loadBlock(this.model, load);
  }

  private addSupply(supply: ProgramSupply): GridBlock {
    const block = supplyBlock(this.model, supply);
    this.charges.push(addPurchaseCharges(block, supply));
    return block;
  }

  private addConverter(converter: ProgramConverter): ConverterBlock {
    const { model } = this;
    const block = converterBlock(model, this.sizes, converter);
    for (const port of [...block.feeds, ...block.byproducts]) this.join(port, port.commodity);
    if (converter.maxShare === undefined) return block;
    this.sharedBuses.add(converter.bus);
    const demands = this.loads
      .filter(({ bus }) => bus === converter.bus)
      .map(({ demand }) => model.sumOverSteps((step) => dataAt(demand, step)));
    const output = model.sumOverSteps((step) => block.output.at(step));
    block.addConstraint('max_share', output.atMost(sumOf(demands).times(converter.maxShare)));
    return block;
  }
}
