import { Block, sumOf, type Expression, type Parameter, type Variable } from '#control/modelling';
import type { PlantProgram } from '#control/program';
import type { FuelLimit } from './fuel-limits.js';

export interface FuelBlockOptions {
  readonly burners: readonly { readonly output: Variable; readonly heatRate: number }[];
  /** The limit holds in this many steps from the first. */
  readonly outageSteps: number;
  readonly hasDeliveries: boolean;
}

/** A tank that starts full, what still arrives to fill it, and the generators that draw on it. */
export class FuelBlock extends Block {
  private readonly tank: Parameter = this.addParameter('tank_size', { length: 1 });
  private readonly supplyRate: Parameter = this.addParameter('supply_rate', { length: 1 });

  constructor(
    program: PlantProgram,
    name: string,
    { burners, outageSteps, hasDeliveries }: FuelBlockOptions,
  ) {
    super(program.model, name);
    const { tank, supplyRate, stepLength } = this;
    const burnt = (step: number): Expression =>
      sumOf(burners.map(({ output, heatRate }) => output.at(step).times(step < outageSteps ? heatRate : 0)));
    if (!hasDeliveries) {
      // With no deliveries the level only falls, so one limit on the total does the work of a store's rows.
      this.addConstraint('tank', this.sumOverSteps(burnt).times(stepLength).atMost(tank.at(0)));
      return;
    }
    const bus = name;
    program.join(
      this.addPort(bus, (step) => burnt(step).times(-1), 'fuel'),
      bus,
    );
    program.add({ kind: 'source', name: `${name}.supply`, bus, size: 1, profile: supplyRate });
    const dischargeRate = (): Expression => tank.at(0).times(1 / stepLength);
    const size = { capacity: tank, chargeRate: supplyRate, dischargeRate };
    program.add({ kind: 'store', name: `${name}.tank`, bus, ...size, initialSoc: 1 });
  }

  set({ tank, supplyRate }: Required<FuelLimit>): void {
    this.tank.set(tank);
    this.supplyRate.set(supplyRate);
  }
}
