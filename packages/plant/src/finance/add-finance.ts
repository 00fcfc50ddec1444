import { cloneConfig, Group, InputError, join, located, suggest, writeFileAtomically } from '#core';
import type { FinanceContext, PlantFinanceModel } from '#finance';
import type { Assembly } from '../assembly/assembly.js';
import type { Technology } from '../assembly/technology.js';
import { createModel } from '../registry/model-class.js';
import { respell } from '../registry/respell.js';
import { connectCommodityStream } from './commodity-stream.js';
import { planFinance, type FinancePlan } from './finance-plan.js';
import type { FinanceConfig, FinanceGroup, Subgroup } from '../study/finance-schema.js';
import {
  connectCosts,
  connectReplacements,
  costedMembers,
  namesPricedByYear,
  namesRenewedByWear,
  termsOf,
} from './subgroup-costs.js';

const CHOICE_KEYS = {
  name: 'finance_model',
  className: 'finance_model_class_name',
  location: 'finance_model_location',
};

/** The finance groups that a subgroup names. A technology's own finance model already runs with it. */
function chosenGroups(
  plan: FinancePlan,
  subgroup: Subgroup,
  members: readonly Technology[],
): [string, FinanceGroup][] {
  const selfPriced = members.filter(({ slots }) => slots.has('finance')).map(({ name }) => name);
  const names = [...new Set([subgroup.finance_groups].flat())].filter((name) => !selfPriced.includes(name));
  return names.map((name) => {
    const group = plan.groups.get(name);
    if (group) return [name, group];
    const hint = suggest(name, [...plan.groups.keys(), ...selfPriced]);
    throw new InputError(located(subgroup, 'finance_groups', `there is no finance group '${name}'. ${hint}`));
  });
}

async function createFinanceModel(
  assembly: Assembly,
  group: FinanceGroup,
  context: FinanceContext,
): Promise<PlantFinanceModel> {
  const Model = await assembly.registry.resolve(group, CHOICE_KEYS, 'plant_finance');
  const config = cloneConfig(group.model_inputs);
  respell(config, Model.schema);
  return createModel(Model, config, context) as PlantFinanceModel;
}

/** Each subgroup has its own folder, since two may price the same commodity. */
function saveFiles(model: PlantFinanceModel, outputDir: string, path: string): void {
  const plain = (name: string): string => name.replace(/[\\/:]|^\./g, '_');
  for (const [name, text] of Object.entries(model.files()))
    writeFileAtomically(join(outputDir, plain(path), plain(name)), text);
}

async function addSubgroup(
  assembly: Assembly,
  config: FinanceConfig,
  plan: FinancePlan,
  name: string,
): Promise<void> {
  const subgroup = plan.subgroups[name];
  const { commodity, commodity_desc: description, technologies: listed } = subgroup;
  const { plantLife, outputDir } = assembly.context;
  if (commodity.trim() === '')
    throw new InputError(located(subgroup, 'commodity', 'commodity is empty. Name what is sold.'));
  const members = [...new Set(listed.map((member, index) => assembly.technology(member, listed, index)))];
  const path = `finance_subgroup_${name}`;
  const group = assembly.problem.model.addSubsystem(path, new Group());
  const costed = costedMembers(assembly, subgroup, members);
  connectCosts(assembly, config.cost_adjustment_parameters, costed, group, path);
  const chosen = chosenGroups(plan, subgroup, members);
  if (chosen.length === 0) return;
  if (assembly.idle.has(subgroup.commodity_stream ?? ''))
    return assembly.problem.warn(
      `${path} is not priced, since system_level_control leaves '${subgroup.commodity_stream}' idle. Set dispatch_upstream: true.`,
    );
  const rateUnits = connectCommodityStream(assembly, subgroup, members, group, path);
  connectReplacements(assembly, costed, path);
  const technologies = Object.fromEntries(
    costed.map((member) => [member.name, termsOf(member, assembly.context.corrected)]),
  );
  for (const [groupName, financeGroup] of chosen) {
    const model = await createFinanceModel(assembly, financeGroup, {
      commodity,
      rateUnits,
      plantLife,
      technologies,
      pricedByYear: namesPricedByYear(costed),
      renewedByWear: namesRenewedByWear(costed),
      corrected: assembly.context.corrected,
      description: description.trim() + (chosen.length > 1 ? `_${groupName}` : ''),
      label: `finance_groups.${groupName}.model_inputs`,
    });
    const parts = [commodity, description, 'finance', groupName];
    group.addSubsystem(parts.filter(Boolean).join('_'), model, { promotes: ['*'] });
    if (outputDir !== undefined) assembly.afterRun.push(() => saveFiles(model, outputDir, path));
  }
}

/** Adds a group named `finance_subgroup_<name>` for each subgroup of `finance_parameters`. */
export async function addFinance(assembly: Assembly): Promise<void> {
  const config = assembly.study.config.plant_config.finance_parameters;
  if (!config) return;
  const plan = await assembly.attempt(() => planFinance(config, [...assembly.technologies.keys()]));
  if (!plan) return;
  for (const name of Object.keys(plan.subgroups))
    await assembly.attempt(() => addSubgroup(assembly, config, plan, name));
}
