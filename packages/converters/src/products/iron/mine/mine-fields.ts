import { field, type Reject } from '#core';
import { MINES, type MineName, type PelletType } from './mine-records.js';
import { pelletFault, pelletFigures, type PelletFigures } from './pellet-figures.js';

/** The fields that the mine and its cost model share. */
export const mineFields = {
  mine: field.choice('The mine whose figures are used', MINES),
  taconite_pellet_type: field.choice('Standard or direct reduction grade', ['std', 'drg']),
  max_ore_production_rate_tonnes_per_hr: field.number('Dry pellets at full load, in normal mode', {
    units: 't/h',
    minimum: 0,
  }),
};

export function configuredFigures(
  {
    mine,
    taconite_pellet_type: type,
  }: { readonly mine: MineName; readonly taconite_pellet_type: PelletType },
  reject: Reject,
): PelletFigures {
  const fault = pelletFault(mine, type);
  return fault ? reject('taconite_pellet_type', fault) : pelletFigures(mine, type);
}
