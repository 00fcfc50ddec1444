import { copyEntry, InputError, isMap, located, originOf, setOrigin, suggest, validateConfig } from '#core';
import {
  financeGroupSchema,
  subgroupSchema,
  type FinanceConfig,
  type FinanceGroup,
  type Subgroup,
} from '../study/finance-schema.js';

const LABEL = 'plant_config.finance_parameters.finance_groups';
const GROUP_KEYS = ['finance_model', 'finance_model_class_name', 'finance_model_location', 'model_inputs'];
const SUBGROUP_KEYS = ['commodity', 'commodity_stream'];

/** `finance_parameters` with its short forms written out. */
export interface FinancePlan {
  readonly groups: ReadonlyMap<string, FinanceGroup>;
  readonly subgroups: Readonly<Record<string, Subgroup>>;
}

function pick(source: object, keys: readonly string[]): object {
  const picked = {};
  setOrigin(picked, undefined, originOf(source));
  for (const key of keys) if (Object.hasOwn(source, key)) copyEntry(picked, key, source);
  return picked;
}

function readGroups(written: FinanceConfig['finance_groups']): Map<string, FinanceGroup> {
  const groups = new Map<string, FinanceGroup>();
  const ownKeys = [...GROUP_KEYS, ...SUBGROUP_KEYS];
  for (const [name, group] of Object.entries(written).filter(([key]) => !ownKeys.includes(key))) {
    if (!isMap(group))
      throw new InputError(
        located(
          written,
          name,
          `${LABEL}.${name} is neither a finance group nor a key of one. ${suggest(name, ownKeys)}`,
        ),
      );
    groups.set(name, validateConfig(financeGroupSchema, group, `${LABEL}.${name}`));
  }
  if (!GROUP_KEYS.some((key) => Object.hasOwn(written, key))) return groups;
  if (groups.has('default'))
    throw new InputError(
      located(written, 'default', "the finance_model beside it is the group 'default'. Rename this one."),
    );
  return groups.set('default', validateConfig(financeGroupSchema, pick(written, GROUP_KEYS), LABEL));
}

/** Without subgroups, one named `default` holds every technology. */
export function planFinance(config: FinanceConfig, technologies: readonly string[]): FinancePlan {
  const groups = readGroups(config.finance_groups);
  if (config.finance_subgroups) return { groups, subgroups: config.finance_subgroups };
  const whole = Object.assign(pick(config.finance_groups, SUBGROUP_KEYS), { technologies });
  return { groups, subgroups: { default: validateConfig(subgroupSchema, whole, LABEL) } };
}
