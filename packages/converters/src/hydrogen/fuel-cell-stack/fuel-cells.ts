import { convertUnits } from '#core';
import { METHANE_LHV, MOLAR_MASS } from '../../base/molar-masses.js';
import { massPerAmpere, StackFuelCell } from './stack-fuel-cell.js';

const OXYGEN = massPerAmpere(MOLAR_MASS.oxygen, 4);

/**
 * A proton-exchange membrane cell: 2 H₂ + O₂ → 2 H₂O, with four electrons.
 *
 * @example
 * ```ts
 * const cell = new PemFuelCell({ system_capacity_kw: 600, n_stacks: 24, hhv: 39.4 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cell', cell, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_demand', 400, 'kW');
 * problem.setVal('hydrogen_in', 50, 'kg/h');
 * problem.setVal('oxygen_in', 400, 'kg/h');
 * problem.runModel();
 * console.log(problem.getArray('hydrogen_consumed', 'kg/h')[0]); // 19.1
 * ```
 */
export class PemFuelCell extends StackFuelCell {
  /** @internal */
  protected readonly fuelPerAmpere = massPerAmpere(MOLAR_MASS.hydrogen, 2);
  /** @internal */
  protected readonly reagents = [
    this.takes('hydrogen', 'kg/h', this.fuelPerAmpere, 'h2'),
    this.takes('oxygen', 'kg/h', OXYGEN, 'o2'),
    this.gives('water', massPerAmpere(MOLAR_MASS.water, 2)),
  ];
}

/**
 * A solid-oxide cell on natural gas: CH₄ + 2 O₂ → CO₂ + 2 H₂O, with eight electrons. It has the PEM cell's
 * voltages and uses all of its fuel, so its efficiency is at the top of what real systems reach.
 *
 * @example
 * ```ts
 * const cell = new SolidOxideFuelCell({ system_capacity_kw: 50, n_stacks: 2, hhv: 15.4 });
 * const problem = new Problem();
 * problem.model.addSubsystem('cell', cell, { promotes: ['*'] });
 * await problem.setup();
 * problem.setVal('electricity_demand', 40, 'kW');
 * problem.setVal('natural_gas_in', 1, 'MMBtu/h');
 * problem.setVal('oxygen_in', 50, 'kg/h');
 * problem.runModel();
 * console.log(problem.getArray('natural_gas_consumed', 'MMBtu/h')[0]); // 0.1798
 * ```
 */
export class SolidOxideFuelCell extends StackFuelCell {
  /** @internal */
  protected readonly fuelPerAmpere = massPerAmpere(MOLAR_MASS.methane, 8);
  /** @internal */
  protected readonly reagents = [
    this.takes('natural_gas', 'MMBtu/h', convertUnits(this.fuelPerAmpere * METHANE_LHV, 'MJ', 'MMBtu')),
    this.takes('oxygen', 'kg/h', OXYGEN),
    this.gives('water', massPerAmpere(MOLAR_MASS.water, 4)),
    this.gives('co2', massPerAmpere(MOLAR_MASS.carbonDioxide, 8)),
  ];
}
