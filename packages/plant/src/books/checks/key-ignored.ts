import type { TechnologyModel } from '#converters';
import { isMap, located, showValue, type Check, type ConfigSchema } from '#core';
import type { Ledger } from '../ledger/ledger.js';

/**
 * Models accept many keys of H2Integrate's that do nothing. Most only label a study or tune a solver. These are
 * the ones that anyone would expect to change a result: ageing, replacement, prices, icing and look-ahead.
 */
const WEIGHTY = /degradation|replacement|capex|opex|^om_|marginal_cost|^icing_cutoff|^n_horizon_window$/;

interface GivenKey {
  readonly holder: Readonly<Record<string, unknown>>;
  readonly key: string;
  readonly isIgnored: boolean;
  readonly model: TechnologyModel;
}

function* keysOf(model: TechnologyModel, holder: unknown, schema: ConfigSchema): Iterable<GivenKey> {
  if (!isMap(holder)) return;
  for (const key of Object.keys(holder)) {
    const own: ConfigSchema | undefined = schema.properties?.[key];
    if (!own) continue;
    yield { holder, key, isIgnored: own.ignored === true, model };
    yield* keysOf(model, holder[key], own);
  }
}

function isNothing(value: unknown): boolean {
  return Array.isArray(value) ? value.every(isNothing) : !value;
}

/** Keys that a technology is given and none of its models reads, or that one reads with another value. */
export function* keyIgnored({ technologies }: Ledger): Iterable<Check> {
  for (const { name, models, linked } of technologies) {
    const inputs = (linked as { config?: { model_inputs: object } } | undefined)?.config?.model_inputs ?? {};
    if ('capital_items' in inputs) {
      const message = `${name}: capital_items has no effect here. Move it under financial_parameters.`;
      yield { id: 'key-ignored', message: located(inputs, 'capital_items', message), technologies: [name] };
    }
    const given = models.flatMap((model) => [
      ...keysOf(model, model.config, (model.constructor as typeof TechnologyModel).schema),
    ]);
    const idle = new Map<string, GivenKey>();
    for (const one of given.filter(({ isIgnored }) => isIgnored)) {
      const { holder, key, model } = one;
      const read = given.find((other) => other.key === key && !other.isIgnored && other.model !== model);
      const [value, used] = [holder[key], read?.holder[key]];
      if (!read && WEIGHTY.test(key) && !isNothing(value)) idle.set(key, one);
      if (typeof value !== 'number' || typeof used !== 'number' || value === used || holder !== model.config)
        continue;
      const message = `${name}: ${key} is ${showValue(value)} here, which has no effect. The ${used} of its other model is used. Give it once.`;
      yield { id: 'key-ignored', message: located(holder, key, message), technologies: [name] };
    }
    if (idle.size === 0) continue;
    const [{ holder, key }] = idle.values();
    const verb =
      idle.size > 1 ? 'have no effect in its models. Remove them' : 'has no effect in its models. Remove it';
    yield {
      id: 'key-ignored',
      message: located(holder, key, `${name}: ${[...idle.keys()].join(', ')} ${verb}.`),
      technologies: [name],
    };
  }
}
