// The solver's findings in the plant file's own words.
import type { Wording } from '#control/sizing';
import { stepCalendar, type TimeGrid } from '#data';
import type { PlantAsset } from '../assets/plant-asset.js';
import { commodityNamed } from '../keys/commodities.js';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const MOST_SPELLS = 3;
/** The keys that may stand for a term of the linear view. An asset has at most one of each list. */
const SIZE_KEYS: Readonly<Record<string, readonly string[]>> = {
  capacity: ['energy', 'capacity'],
  power: ['power', 'rate'],
  chargeRate: ['power', 'rate'],
  dischargeRate: ['power', 'rate'],
};

export const rounded = (value: number, digits = 3): string =>
  Number(value.toPrecision(digits)).toLocaleString('en-US', { maximumFractionDigits: 10 });
const withoutYear = (name: string): string => name.replace(/ \(((from )?year \d+|weather .*)\)/g, '');

function when(steps: readonly number[], time: TimeGrid): string {
  const { month, day, hour } = stepCalendar(time, { daylightSaving: false });
  const starts = steps.filter((step, i) => steps[i - 1] !== step - 1);
  const shown = starts
    .slice(0, MOST_SPELLS)
    .map((step) => `${day[step]} ${MONTHS[month[step] - 1]} at ${hour[step]}:00`);
  const more = starts.length > MOST_SPELLS ? ` and ${starts.length - MOST_SPELLS} more times` : '';
  return `${rounded(steps.length * time.stepHours, 6)} h, from ${shown.join(', ')}${more}`;
}

export function wordingFor(assets: readonly PlantAsset[]): Wording {
  return {
    name: (name) => name.replace(/^[^ ]+/, "'$&'"),
    amount: (value, bus) => `${rounded(value)} ${commodityNamed(withoutYear(bus)).unit} a year`,
    when: (steps) => when(steps, assets[0].time),
    limit(limit) {
      const [name, term, ...rest] = withoutYear(limit).split('.');
      const own = assets
        .find((asset) => asset.name === name)
        ?.sizes.find(({ key }) => SIZE_KEYS[term]?.includes(key));
      return [name, own?.key ?? term.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`), ...rest].join(
        '.',
      );
    },
  };
}
