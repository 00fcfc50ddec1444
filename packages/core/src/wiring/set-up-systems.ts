import { faultsOf, InputError } from '../errors.js';
import { stateOf, type ComponentState } from '../model/component.js';
import { Group, groupStateOf, type System } from '../model/group.js';
import { childPath } from './variable.js';

/** Runs every system's `setup`, parents first, then closes it to changes. Returns the faults found. */
export async function setUpSystems(model: Group, warn: ComponentState['warn']): Promise<string[]> {
  const faults: string[] = [];
  const queue: { system: System; path: string }[] = [{ system: model, path: '' }];
  for (const { system, path } of queue) {
    const state = system instanceof Group ? groupStateOf(system) : stateOf(system);
    if (state.sealed) throw new InputError(`'${path}' is already part of a model. Create another instance.`);
    const own: Pick<ComponentState, 'warn' | 'earlyWarnings'> = state;
    own.warn = (message, isCheck) => warn(path === '' ? message : `${path}: ${message}`, isCheck);
    for (const early of own.earlyWarnings) own.warn(...early);
    try {
      if (system.setup) await system.setup();
    } catch (error) {
      faults.push(...faultsOf(error).map((fault) => (path === '' ? fault : `${path}: ${fault}`)));
    }
    state.sealed = true;
    if (!('children' in state)) continue;
    // OpenMDAO's spelling.
    (system as Group).nonlinearSolver ??= (
      system as { nonlinear_solver?: Group['nonlinearSolver'] }
    ).nonlinear_solver;
    state.children.forEach((child, name) =>
      queue.push({ system: child.system, path: childPath(path, name) }),
    );
  }
  return faults;
}
