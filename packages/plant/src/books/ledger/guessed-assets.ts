import { PerformanceModel, type AssetDeclaration, type TechnologyModel } from '#converters';
import { portsOf, type PortInfo } from '#core';
import { isKind } from './technologies.js';

function busOf({ name }: PortInfo): string {
  return name.replace(/_(in|out)\d*$/, '');
}

/**
 * What a model that declares nothing seems to be, by H2Integrate's names for ports: `<commodity>_in`,
 * `<commodity>_consumed`, `<commodity>_out` and `<commodity>_demand`. It serves the books, and no dispatch.
 */
export function guessedAssets(model: TechnologyModel): AssetDeclaration[] {
  if (!isKind(model, 'performance') && !isKind(model, 'transport')) return [];
  const series = portsOf(model).filter(({ kind, size }) => kind === 'array' && size === model.time.steps);
  const named = (name: string): PortInfo | undefined => series.find((port) => port.name === name);
  const inlets = series.filter(({ name, direction }) => direction === 'input' && /_in\d*$/.test(name));
  const outlets = series.filter(({ name, direction }) => direction === 'output' && /_out\d*$/.test(name));
  const output = model instanceof PerformanceModel ? model.output : outlets[0];
  const bus = output && busOf(output);
  if (output && inlets.length > 0 && [...inlets, ...outlets].every((port) => busOf(port) === bus))
    return [{ kind: 'junction', bus, inlets, outlets }];
  if (!output && inlets.length === 0) return [];
  const request = named(`${bus}_demand`) ?? named(`${bus}_set_point`);
  const others = outlets.filter((port) => port !== output);
  if (inlets.length + others.length === 0 && !request) return [{ kind: 'source', bus, size: 1, output }];
  const feeds = inlets.map((offered) => ({
    bus: busOf(offered),
    rate: 1,
    offered,
    used: named(`${busOf(offered)}_consumed`),
    surplus: others.find((port) => busOf(port) === busOf(offered)),
  }));
  const byproducts = others
    .filter((port) => !feeds.some(({ surplus }) => surplus === port))
    .map((port) => ({ bus: busOf(port), rate: 1, output: port }));
  return [{ kind: 'converter', bus: bus ?? '', size: 1, output, request, feeds, byproducts }];
}
