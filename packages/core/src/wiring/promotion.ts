import type { Promotion, SubsystemOptions } from '../model/group.js';
import { globMatcher } from '../support/glob.js';
import { suggest } from '../support/suggest.js';
import type { Variable } from './variable.js';

/** Gives a child's variables the names that they have in its parent. Returns the faults found. */
export function promote(variables: readonly Variable[], child: string, options: SubsystemOptions): string[] {
  if (!options.promotes && !options.promotesInputs && !options.promotesOutputs) {
    for (const variable of variables) variable.name = `${child}.${variable.name}`;
    return [];
  }
  const faults: string[] = [];
  const promoted = new Map<Variable, string>();
  const apply = (promotions: readonly Promotion[] | undefined, kind: string): void => {
    const candidates = variables.filter(({ port }) => kind === 'variable' || port.direction === kind);
    for (const promotion of typeof promotions === 'string' ? [promotions] : (promotions ?? [])) {
      const [pattern, newName] = typeof promotion === 'string' ? [promotion, undefined] : promotion;
      const matches = newName === undefined ? globMatcher(pattern) : (name: string) => name === pattern;
      const matched = candidates.filter(({ name }) => matches(name));
      // A renaming wins over a glob, whichever comes first.
      for (const variable of matched)
        promoted.set(variable, newName ?? promoted.get(variable) ?? variable.name);
      if (matched.length > 0 || pattern === '*') continue;
      const hint = suggest(
        pattern,
        candidates.map(({ name }) => name),
      );
      faults.push(`promotes '${pattern}', but has no such ${kind}. ${hint}`);
    }
  };
  apply(options.promotes, 'variable');
  apply(options.promotesInputs, 'input');
  apply(options.promotesOutputs, 'output');
  for (const variable of variables) variable.name = promoted.get(variable) ?? `${child}.${variable.name}`;
  return faults;
}
