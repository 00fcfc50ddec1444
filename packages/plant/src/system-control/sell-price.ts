import { convertUnits, InputError, isMap, located, originOf, suggest, unitsAreCompatible } from '#core';
import { readSeries } from '#data';
import type { Assembly } from '../assembly/assembly.js';
import type { SystemControlConfig } from '../study/system-control-schema.js';

const KEY = 'commodity_sell_price';

/** The price in each step, from the controller's parameters or from the finance group that they name. */
export function sellPriceOf(
  assembly: Assembly,
  parameters: SystemControlConfig['control_parameters'],
  units: string,
): Float64Array {
  const { time, files } = assembly.context;
  const fail = (problem: string): never => {
    throw new InputError(located(parameters, KEY, `${KEY} ${problem}`));
  };
  const given =
    parameters[KEY] ?? fail('is missing, and ProfitMaximizationControl runs no plant without one.');
  if (typeof given === 'number') return new Float64Array(time.steps).fill(given);
  if (typeof given === 'string') {
    const groups = assembly.study.config.plant_config.finance_parameters?.finance_groups ?? {};
    const group = given === 'default' && 'finance_model' in groups ? groups : groups[given];
    if (!isMap(group))
      return fail(
        `is '${given}', but there is no such finance group. ${suggest(given, Object.keys(groups))}`,
      );
    const { [KEY]: price, [`${KEY}_units`]: own = units } = isMap(group.model_inputs)
      ? group.model_inputs
      : {};
    if (typeof price !== 'number') return fail(`is '${given}', but that group has no single ${KEY}.`);
    if (!unitsAreCompatible(String(own), units))
      fail(
        `is '${given}', but that group's price is in ${own}, and what is delivered is priced in ${units}.`,
      );
    return new Float64Array(time.steps).fill(convertUnits(price, String(own), units));
  }
  if ('file' in given) {
    const path = files.find(given.file, { origin: originOf(given, 'file'), kind: 'grid' });
    return readSeries(path, {
      ...given,
      time,
      toUnits: units,
      warn: (message) => assembly.problem.warn(message),
    });
  }
  return given.length === time.steps
    ? Float64Array.from(given)
    : fail(`has ${given.length} values, but the plant has ${time.steps} steps.`);
}
