import type { DemandBlock, GeneratorBlock, GridBlock, StorageBlock } from '#control/blocks';
import { sumOf, type Data, type Expression, type Solution } from '#control/modelling';
import type { PlantProgram, ProgramLoad, ProgramStore, ProgramSupply } from '#control/program';
import { mapValues } from '../support/checks.js';
import { isMustRun } from './components.js';
import type { DesignedSystem } from './designed-system.js';
import { sourcesOf, type SystemAsset, type Source } from './sources.js';
import type { ById } from './system-input.js';
import type { StorageUnit } from './units.js';

/** The one bus of a designed system. */
export const BUS = 'electricity';

type Terms<A> = Omit<A, 'kind' | 'name' | 'bus'>;

/** Where the assets get their limits: fixed series in the baseline, and parameters in an outage. */
export interface SystemLimits {
  readonly load: Terms<ProgramLoad>;
  readonly grid: Terms<ProgramSupply>;
  available(source: Source): Data;
  storage(unit: StorageUnit, id: string): Terms<ProgramStore>;
}

/**
 * Power in MW and charge in MWh, for each hour of a dispatch.
 * @deprecated Internal. Use `BaselineDispatchResults` or `OutageDispatchResults`.
 */
export interface Trajectories {
  /** The charge at the end of each hour. */
  readonly socTrajectory: ById<Float64Array>;
  readonly pchaTrajectory: ById<Float64Array>;
  readonly pdisTrajectory: ById<Float64Array>;
  readonly pthermalTrajectory: ById<Float64Array>;
  /** What is used, after curtailment. */
  readonly psolarTrajectory: ById<Float64Array>;
  /** What is used, after curtailment. */
  readonly pwindTrajectory: ById<Float64Array>;
  readonly pimp: Float64Array;
  readonly pexp: Float64Array;
  readonly nuclear: Float64Array;
  readonly hydro: Float64Array;
  readonly otherRenewables: Float64Array;
}

/**
 * A designed system as dispatch blocks on one bus.
 * @deprecated Internal. Use `Formulation['blocks']`.
 */
export class SystemBlocks {
  readonly load: DemandBlock;
  readonly grid: GridBlock;
  readonly generators: readonly (SystemAsset & { readonly block: GeneratorBlock })[];
  readonly storage: ById<StorageBlock>;

  /** @internal */
  constructor(
    program: PlantProgram,
    private readonly system: DesignedSystem,
    limits: SystemLimits,
    curtailmentPenalty: number,
  ) {
    this.load = program.add({ kind: 'load', name: 'load', bus: BUS, ...limits.load });
    this.grid = program.add({ kind: 'supply', name: 'grid', bus: BUS, ...limits.grid });
    this.generators = sourcesOf(system).map((source) => {
      const { component, id, cost } = source;
      const block = program.add({
        kind: 'source',
        name: `${component}.${id}`,
        bus: BUS,
        size: 1,
        profile: limits.available(source),
        mustTake: isMustRun(component),
        variableCost: cost,
        curtailmentCost: component === 'solar' || component === 'wind' ? curtailmentPenalty : 0,
      });
      return { component, id, block };
    });
    this.storage = mapValues(system.storageCaps, (unit, id) => {
      const losses = { chargeEfficiency: unit.etaCh, dischargeEfficiency: unit.etaDis };
      const costs = { chargeCost: unit.vom, dischargeCost: unit.vom };
      const terms = { ...losses, ...costs, ...limits.storage(unit, id) };
      return program.add({ kind: 'store', name: `storage.${id}`, bus: BUS, ...terms });
    });
  }

  /** The energy that some stores, by default all, could deliver, summed over the ends of all hours, MWh*h. */
  deliverableEnergy(ids: readonly string[] = Object.keys(this.storage)): Expression {
    return sumOf(
      ids.map((id) => {
        const store = this.storage[id];
        return store.sumOverSteps((hour) => store.stock.at(hour).times(this.system.storageCaps[id].etaDis));
      }),
    );
  }

  /** The first hours of a solution. */
  trajectories(solution: Solution, hours: number): Trajectories {
    const read = (variable: GeneratorBlock['output']): Float64Array =>
      solution.values(variable).slice(0, hours);
    const outputs = (kind: string): Record<string, Float64Array> =>
      Object.fromEntries(
        this.generators
          .filter(({ component }) => component === kind)
          .map(({ id, block }) => [id, read(block.output)]),
      );
    const mustRun = (kind: string): Float64Array =>
      Object.values(outputs(kind))[0] ?? new Float64Array(hours);
    return {
      socTrajectory: mapValues(this.storage, ({ stock }) => read(stock)),
      pchaTrajectory: mapValues(this.storage, ({ charge }) => read(charge)),
      pdisTrajectory: mapValues(this.storage, ({ discharge }) => read(discharge)),
      pthermalTrajectory: outputs('balancing_units'),
      psolarTrajectory: outputs('solar'),
      pwindTrajectory: outputs('wind'),
      pimp: read(this.grid.imports),
      pexp: read(this.grid.exports),
      nuclear: mustRun('nuclear'),
      hydro: mustRun('hydro'),
      otherRenewables: mustRun('other_renewables'),
    };
  }
}
