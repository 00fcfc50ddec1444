import { InputError } from '../errors.js';
import type { Design, Named } from '../model/design.js';
import { groupStateOf, type Declared, type GroupState } from '../model/group.js';
import { childPath, describeStray, nameIn } from '../wiring/variable.js';
import type { WiredModel } from '../wiring/wire.js';

/** What the groups of a model declared for the driver, by the names that the whole model knows. */
export function collectDesign({ groups }: WiredModel): Design {
  const gather = <T extends { readonly units?: string }>(
    pick: (state: GroupState) => readonly Declared<T>[],
  ): Named<T>[] =>
    groups.flatMap(({ group, path, names }) =>
      pick(groupStateOf(group)).map((declared) => {
        const name = nameIn(names, declared.name);
        if (name === undefined) throw new InputError(describeStray(declared.name, 'the group'));
        const namesakes = names.get(name);
        const variable = namesakes?.output ?? namesakes?.inputs[0];
        // Namesakes may have other units than the port that was given.
        const own = typeof declared.name === 'string' ? {} : { units: declared.units ?? declared.name.units };
        return { ...declared, ...own, name: variable?.name ?? childPath(path, name) };
      }),
    );
  const objectives = gather((state) => state.objectives);
  if (objectives.length > 1) {
    const names = objectives.map(({ name }) => `'${name}'`).join(' and ');
    throw new InputError(`${names} are all objectives. Keep one, and make the others constraints.`);
  }
  return {
    designVars: gather((state) => state.designVars),
    objective: objectives[0],
    constraints: gather((state) => state.constraints),
  };
}
