import type {
  ConverterDeclaration,
  Declared,
  FuelMakerRole,
  GeneratorRole,
  GridRole,
  SourceDeclaration,
  StorageRole,
  StoreDeclaration,
  SupplyDeclaration,
  TimeGrid,
  VariableRole,
} from '#converters';
import type { PortInfo } from '#core';
import type { ById } from '../system/system-input.js';

/**
 * A port, with the name of the technology that has it.
 * @deprecated Internal. Use `[technology: string, port: PortInfo]`.
 */
export type PlantSource = readonly [technology: string, port: PortInfo];

export interface GeneratorAsset extends GeneratorRole {
  /** For each unit of fuel. Default: 0. */
  readonly fuelPrice?: PlantSource;
  /** For each unit of electricity. Default: 0. */
  readonly runningCost?: PlantSource;
}

export interface GridAsset extends GridRole {
  /** Default: 0. */
  readonly buyPrice?: PlantSource;
  /** Default: 0. */
  readonly sellPrice?: PlantSource;
}

export type PlantAsset = VariableRole | GeneratorAsset | StorageRole | GridAsset | FuelMakerRole;

/** An asset as its model declares it. Its ports are those of the technology whose name it has. */
export type OutageAsset = (
  SourceDeclaration | ConverterDeclaration | StoreDeclaration | SupplyDeclaration
) & {
  /** For each amount of a generator's fuel. Default: 0. */
  readonly fuelPrice?: Declared;
  /** The technology of each port that is another's, as the price of a fuel is. Default: none. */
  readonly holders?: ReadonlyMap<PortInfo, string>;
};

/** The two ends of a store of fuel, by name. */
export interface FuelCycle {
  /** Default: nothing fills it in an outage. */
  readonly maker?: string;
  readonly generator: string;
}

/** The parts of a plant that an outage involves, by the names of their technologies. */
export interface PlantAssets<Asset = PlantAsset> {
  readonly time: TimeGrid;
  /** The series of power that add up to the load. */
  readonly demands: ById<PortInfo>;
  readonly assets: ById<Asset>;
  /** For each store that holds a fuel. With its two ends it counts as a store of electricity. Default: none. */
  readonly fuelCycles?: ById<FuelCycle>;
  /** How deep an outage may draw each store, as a share of its capacity. Default: as deep as its controller does. */
  readonly minSoc?: ById<number>;
}

/** Asks for a port in some units, once, and gives a way to read its present values. */
export type Subscribe = (source: PlantSource, units: string) => () => Readonly<Float64Array>;
