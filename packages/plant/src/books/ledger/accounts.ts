import { TechnologyModel } from '#converters';
import { valueOfPort } from '#converters/assets';
import { maxOf, portsOf, type PortInfo } from '#core';
import { AdjustedCosts, PlantFinanceModel } from '#finance';
import type { Network } from './network.js';
import type { BookedTechnology } from './technologies.js';
import { reach, type Wiring } from './wiring.js';

/** What one finance model sells, and whose costs it counts. Both are found by following its inputs upstream. */
export interface Account {
  /** Such as `finance_subgroup_hydrogen`. */
  readonly name: string;
  readonly model: PlantFinanceModel;
  /** The flow that it prices. */
  readonly stream: PortInfo | undefined;
  /** The outputs that it counts as costs. */
  readonly costs: ReadonlySet<PortInfo>;
  /** The technologies that have any of those. */
  readonly members: ReadonlySet<string>;
}

/** An NPV at no price sells nothing, and is only a cost. */
export function earns({ model }: Account): boolean {
  const price = 'sellPrice' in model ? valueOfPort(model.sellPrice as PortInfo) : 1;
  return (typeof price === 'number' ? price : maxOf(price)) > 0;
}

/** The outputs from which a value comes, through any components that are no technology's. */
function origins(wiring: Wiring, inputs: readonly PortInfo[]): PortInfo[] {
  const outputs = inputs.flatMap((input) => wiring.sourceOf(input) ?? []);
  const found = reach(outputs, (output) => {
    const model = wiring.modelOf(output);
    if (model instanceof TechnologyModel) return [];
    const own = model instanceof AdjustedCosts && model.inputOf(output);
    return (own ? [own] : portsOf(model)).map((port) => wiring.sourceOf(port));
  });
  return [...found].filter((output) => wiring.modelOf(output) instanceof TechnologyModel);
}

function streamOf(
  model: PlantFinanceModel,
  network: Network,
  technologies: readonly BookedTechnology[],
): PortInfo | undefined {
  const [amount] = origins(network.wiring, [model.ratedProduction]);
  if (!amount || network.makers.has(amount)) return amount;
  // A rating stands for the flow of the same technology.
  const owner = technologies.find(({ models }) =>
    models.some((one) => one === network.wiring.modelOf(amount)),
  );
  const ports = owner?.models.flatMap(portsOf) ?? [];
  if (!amount.name.startsWith('rated_')) return amount;
  return ports.find((port) => port.name === `${model.commodity}_out` && network.makers.has(port));
}

export function findAccounts(network: Network, technologies: readonly BookedTechnology[]): Account[] {
  const { wiring } = network;
  return [...wiring.paths].flatMap(([model, path]) => {
    if (!(model instanceof PlantFinanceModel)) return [];
    const inputs = model.technologies.flatMap(({ capex, opex, variableOpex }) => [capex, opex, variableOpex]);
    const costs = new Set(origins(wiring, inputs));
    const members = technologies.filter((technology) => technology.costs.some((port) => costs.has(port)));
    const stream = streamOf(model, network, technologies);
    return {
      name: path.split('.')[0],
      model,
      stream,
      costs,
      members: new Set(members.map(({ name }) => name)),
    };
  });
}
