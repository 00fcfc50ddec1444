// `scalars` and `formulations`.
import { InputError, suggest } from '#core';
import { nameKey, type Table } from '#data/tables';
import { rowNamed } from '../../loading/technology-data.js';
import { checkKeys, checkNumber, mapValues, type Range } from '../../support/checks.js';
import type { ExpansionScalars } from './system.js';

const RANGES: Readonly<Record<keyof ExpansionScalars, Range>> = {
  r: { minimum: 0, maximum: 1 },
  LifeTimeVRE: { minimum: 1 },
  GenMix_Target: { minimum: 0, maximum: 1 },
  AlphaNuclear: { minimum: 0 },
  AlphaLargHy: { minimum: 0 },
  AlphaOtheRe: { minimum: 0 },
  EUE_max: { minimum: 0 },
};

/** @param given They replace the table's. */
export function readScalars(table: Table, given: Partial<ExpansionScalars>): ExpansionScalars {
  checkKeys('scalars', given, Object.keys(RANGES));
  const values = mapValues(RANGES, (range, name) => {
    const own = given[name as keyof ExpansionScalars];
    if (own !== undefined) return checkNumber(`scalars.${name}`, own, range);
    const row = rowNamed(table, 'Parameter', name);
    if (row) return row.number(0, 'Value', range);
    if (name === 'EUE_max') return 0;
    throw new InputError(
      `${table.file} has no Parameter '${name}'. Add it there, or to the study's scalars.`,
    );
  });
  return values as Record<keyof ExpansionScalars, number>;
}

const TRADE = ['NotModel', 'CapacityPriceNetLoadFormulation', 'WithoutNetLoadConstraints'] as const;
const CHOICES = {
  Thermal: ['NoRampsDispatchFormulation'],
  Hydro: ['RunOfRiverFormulation', 'DailyBudgetFormulation', 'MonthlyBudgetFormulation'],
  Imports: TRADE,
  Exports: TRADE,
  Network: ['CopperPlateNetwork', 'AreaTransportationModelNetwork'],
} as const;

export type Formulations = { readonly [K in keyof typeof CHOICES]: (typeof CHOICES)[K][number] };

function choiceAt(table: Table, row: number, column: string, choices: readonly string[]): string {
  const text = table.text(row, column);
  const choice = choices.find((known) => nameKey(known) === nameKey(text));
  return choice ?? table.fail(row, column, `is '${text}', which is unknown. ${suggest(text, choices)}`);
}

export function readFormulations(table: Table): Formulations {
  // A misspelt Network would otherwise merge the zones in silence.
  for (let row = 0; row < table.rowCount; row++) choiceAt(table, row, 'Component', Object.keys(CHOICES));
  const chosen = mapValues<readonly string[], string>(CHOICES, (choices, component) => {
    const row = rowNamed(table, 'Component', component);
    if (row) return choiceAt(row, 0, 'Formulation', choices);
    if (component === 'Network') return choices[0];
    throw new InputError(`${table.file} needs a row for ${component}, with one of: ${choices.join(', ')}.`);
  }) as Formulations;
  const trade = (['Imports', 'Exports'] as const).find((component) => chosen[component] !== 'NotModel');
  if (trade && chosen.Network !== 'CopperPlateNetwork')
    rowNamed(table, 'Component', trade)!.fail(
      0,
      'Formulation',
      `is ${chosen[trade]}, but must be NotModel in a network of zones.`,
    );
  return chosen;
}
