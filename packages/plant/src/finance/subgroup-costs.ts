import { located, type Group } from '#core';
import { AdjustedCosts, type TechnologyTerms } from '#finance';
import type { Assembly } from '../assembly/assembly.js';
import type { Technology } from '../assembly/technology.js';
import type { FinanceConfig, Subgroup } from '../study/finance-schema.js';

/** A technology's cost outputs, and what starts the names of the inputs that they feed. */
const COSTS = { CapEx: 'capex', OpEx: 'opex', VarOpEx: 'varopex', cost_year: 'cost_year' };

/** The part of `VarOpEx` whose prices are given for each year. Few technologies have one. */
const BY_YEAR = 'VarOpEx_by_year';

export function namesPricedByYear(costed: readonly Technology[]): string[] {
  return costed.filter((technology) => technology.output(BY_YEAR)).map(({ name }) => name);
}

/** What is left of the last replacement at the end. Only a technology whose schedule follows its wear has it. */
const LIFE_LEFT = 'replacement_life_left';

export function namesRenewedByWear(costed: readonly Technology[]): string[] {
  return costed.filter((technology) => technology.output(LIFE_LEFT)).map(({ name }) => name);
}

/** The members that have costs. Only routers are expected to have none. */
export function costedMembers(
  assembly: Assembly,
  subgroup: Subgroup,
  members: readonly Technology[],
): Technology[] {
  for (const member of members) {
    if (member.output('CapEx') || member.performance?.role === 'router') continue;
    const fault = `'${member.name}' has no cost model, so finance takes it as free. Give it one.`;
    const message = located(subgroup, 'technologies', fault);
    assembly.problem.raiseCheck({ id: 'cost-left-out', message, technologies: [member.name] });
  }
  return members.filter((member) => member.output('CapEx'));
}

/** A technology's `financial_parameters`. If corrected, what wears out costs the usual share unless they price it. */
export function termsOf(
  { config, performance }: Technology,
  corrected: boolean | undefined,
): TechnologyTerms {
  const terms = config.model_inputs.financial_parameters ?? {};
  const usual = corrected ? performance?.usualReplacementShare : undefined;
  if (usual === undefined || terms.capital_items?.refurb) return terms;
  return { ...terms, capital_items: { replacement_cost_percent: usual, ...terms.capital_items } };
}

/** Brings the technologies' costs into a subgroup's group, at `path`, in the plant's dollar year. */
export function connectCosts(
  assembly: Assembly,
  adjustment: FinanceConfig['cost_adjustment_parameters'],
  costed: readonly Technology[],
  group: Group,
  path: string,
): void {
  const costs = new AdjustedCosts({
    technologies: costed.map(({ name }) => name),
    pricedByYear: namesPricedByYear(costed),
    plantLife: assembly.context.plantLife,
    targetYear: adjustment.target_dollar_year,
    inflation: adjustment.cost_year_adjustment_inflation,
  });
  group.addSubsystem('adjusted_capex_opex_comp', costs, { promotes: ['*'] });
  for (const technology of costed) {
    for (const [output, input] of Object.entries(COSTS))
      assembly.problem.model.connect(
        technology.variable(output, 'output'),
        `${path}.${input}_${technology.name}`,
      );
    const byYear = technology.output(BY_YEAR);
    if (byYear) assembly.problem.model.connect(byYear, `${path}.varopex_by_year_${technology.name}`);
  }
}

/** Gives a subgroup's finance models the replacement schedules of the technologies that have one. */
export function connectReplacements(assembly: Assembly, costed: readonly Technology[], path: string): void {
  for (const technology of costed)
    for (const name of ['replacement_schedule', LIFE_LEFT]) {
      const output = technology.output(name);
      if (output) assembly.problem.model.connect(output, `${path}.${name}_${technology.name}`);
    }
}
