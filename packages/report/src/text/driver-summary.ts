import type { DriverResult } from '#core/drivers';
import { namesYear } from './dates.js';
import { formatQuantity, formatTable } from './format.js';

/** An array with many elements would bury the rest. All are in cases.csv. */
const MOST_ROWS = 24;
/** The parts of a config path that every technology shares. */
const CONFIG_NOISE = /^technology_config\.technologies\.|model_inputs\.\w+_parameters\./g;
const MOUNTINGS = ['open rack', 'roof', 'one-axis', 'backtracking', 'two-axis'];
const ROLES = { design: '', objective: 'objective', constraint: 'constraint' };

/** How a driver ended, as the lead-in to the values of its best case. */
export function driverHeadline({
  evaluations,
  failures,
  total,
  converged,
  bestCase,
  feasible,
  columns,
}: DriverResult): string {
  const failed = failures > 0 ? ` (${failures} failed)` : '';
  if (total === undefined) {
    const search = `${evaluations} evaluations${failed}`;
    return converged
      ? `Optimum after ${search}:`
      : `Best design when the search reached its limit, after ${search}:`;
  }
  const hasObjective = columns.some(({ role }) => role === 'objective');
  const which = !feasible ? 'None is feasible. The nearest' : hasObjective ? 'The best' : 'The one shown';
  return `Swept ${total} cases${failed}. ${which} is case ${bestCase}:`;
}

/** The name, value and role of each variable of the best case. */
function bestCaseRows({ columns, values }: DriverResult): string[][] {
  return columns.flatMap(({ name, units = 'unitless', role }) =>
    role === 'recorded' ? [] : [[name, formatCaseValue(values[name], units, name), ROLES[role]]],
  );
}

/** What a number that is no quantity stands for: a calendar year, or one of PVWatts' mountings. */
export function codeWord(name: string, value: number): string | undefined {
  if (namesYear(name, value)) return String(value);
  return name.endsWith('.array_type') ? `${value} (${MOUNTINGS[value]})` : undefined;
}

export function formatCaseValue(value: unknown, units: string, name: string): string {
  if (typeof value !== 'number') return String(value ?? '');
  const word = codeWord(name, value);
  if (word !== undefined) return word;
  // Four digits would move a site by kilometres.
  return units === 'deg' ? `${value} deg` : formatQuantity(value, units);
}

/** The case at which a driver ended. */
export function summarizeDriver(result: DriverResult): string {
  const rows = bestCaseRows(result).map(([name, ...rest]) => [
    `  ${name.replace(CONFIG_NOISE, '')}`,
    ...rest,
  ]);
  const more = rows.length > MOST_ROWS ? [`  and ${rows.length - MOST_ROWS} more`] : [];
  const { violation } = result;
  const left = violation
    ? [
        `  ${violation.name} misses its limit by ${violation.amount.toPrecision(2)} ${violation.units ?? ''}`.trimEnd(),
      ]
    : [];
  return [driverHeadline(result), formatTable(rows.slice(0, MOST_ROWS)), ...more, ...left].join('\n');
}
