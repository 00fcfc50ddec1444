import { TechnologyModel, type LinkedTechnology, type ModelKind } from '#converters';
import { portsOf, type Component, type PortInfo } from '#core';
import type { Wiring } from './wiring.js';

/** The models that describe one thing, such as a performance model and its cost model. */
export interface BookedTechnology {
  readonly name: string;
  readonly models: readonly TechnologyModel[];
  /** Its `CapEx`, `OpEx` and `VarOpEx`, if it has any. */
  readonly costs: readonly PortInfo[];
  /** As a study's assembly made it. In a model composed in code there is none. */
  readonly linked?: LinkedTechnology;
}

function costPortsOf(models: readonly TechnologyModel[]): PortInfo[] {
  const outputs = models.flatMap(portsOf).filter(({ direction }) => direction === 'output');
  return outputs.filter(({ name }) => ['CapEx', 'OpEx', 'VarOpEx'].includes(name));
}

export function isKind(model: Component<unknown>, kind: ModelKind): boolean {
  return (
    model instanceof TechnologyModel && (model.constructor as typeof TechnologyModel).kinds.includes(kind)
  );
}

/**
 * Sorts a problem's models into technologies. Those of a study are known. In code, the models of a group with one
 * performance model are one technology, and a lone cost model belongs to the performance model that feeds it.
 */
export function findTechnologies(wiring: Wiring, known: Iterable<LinkedTechnology>): BookedTechnology[] {
  const booked = [...known].map((linked) => ({ name: linked.name, models: linked.models, linked }));
  const loose = [...wiring.paths.keys()]
    .filter((model) => model instanceof TechnologyModel)
    .filter((model) => !isKind(model, 'resource') && !booked.some(({ models }) => models.includes(model)));
  const groupOf = (model: TechnologyModel): string => wiring.paths.get(model)!.replace(/\.?[^.]*$/, '');
  const performers = loose.filter((model) => isKind(model, 'performance'));
  const nameOf = (model: TechnologyModel): string => {
    const group = groupOf(model);
    if (group !== '' && performers.filter((other) => groupOf(other) === group).length <= 1) return group;
    const feeders = portsOf(model).flatMap((port) => wiring.sourceOf(port) ?? []);
    const owner =
      isKind(model, 'cost') && !isKind(model, 'performance')
        ? performers.find((other) => feeders.some((port) => wiring.modelOf(port) === other))
        : undefined;
    return owner ? nameOf(owner) : wiring.paths.get(model)!;
  };
  const byName = new Map<string, TechnologyModel[]>();
  for (const model of loose) byName.set(nameOf(model), [...(byName.get(nameOf(model)) ?? []), model]);
  const all = [...booked, ...[...byName].map(([name, models]) => ({ name, models }))];
  return all.map((technology) => ({ ...technology, costs: costPortsOf(technology.models) }));
}
