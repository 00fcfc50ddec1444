import { unitsAreCompatible } from '#core';
import { spellUnits } from '../quantities/spelling.js';

/** Units as a file or a study spells them, in terms that can be converted. */
export interface SpelledUnits {
  /** As they were written. */
  readonly text: string;
  /** With `USD` in place of any currency. */
  readonly units: string;
  /** How many of `units` one of them is: 0.01 for cents. */
  readonly scale: number;
  /** The code of a price's currency, if it names one. */
  readonly currency?: string;
}

type Meaning = readonly [units: string, scale?: number];

const same = (names: string): [string, Meaning][] =>
  names.split(' ').map((name) => [name.toLowerCase(), [name]]);

/** The units that are sought among a heading's words, by their names in lower case. A therm is 100,000 Btu. */
const QUANTITIES = new Map<string, Meaning>([
  ...same('W kW MW GW Wh kWh MWh GWh MJ GJ Btu MMBtu kg t kVA MVA kVAh kvar Mvar kvarh'),
  ['therm', ['MMBtu', 0.1]], ['dth', ['MMBtu']], ['kbtu', ['Btu', 1000]],
  ['kwac', ['kW']], ['mwac', ['MW']], ['watt', ['W']], ['kilowatt', ['kW']], ['megawatt', ['MW']],
  ['kilowatthour', ['kWh']], ['megawatthour', ['MWh']], ['ccf', ['ft**3', 100]], ['mcf', ['ft**3', 1000]],
]); // prettier-ignore

/** `hh` is the half hour of British meters. */
const PERIODS = new Map<string, Meaning>([
  ...same('s min h d month year'),
  ['hh', ['h', 0.5]],
]); // prettier-ignore

const CURRENCIES = new Map<string, Meaning>([
  ...same('USD EUR GBP CAD AUD NZD CHF DKK NOK SEK PLN CZK HUF RON JPY CNY INR KRW BRL MXN CLP ZAR KES NGN SGD'),
  ['dollar', ['USD']], ['euro', ['EUR']], ['cent', ['USD', 0.01]], ['c', ['USD', 0.01]], ['ct', ['EUR', 0.01]], ['eurocent', ['EUR', 0.01]],
  ['p', ['GBP', 0.01]], ['pence', ['GBP', 0.01]], ['yen', ['JPY']], ['rs', ['INR']], ['kr', ['kroner']], ['öre', ['kroner', 0.01]], ['øre', ['kroner', 0.01]],
]); // prettier-ignore

const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/\bCA?\$/g, ' cad '], [/\bAU?\$/g, ' aud '], [/\bNZ\$/g, ' nzd '], [/\bR\$/g, ' brl '], [/(\bUS)?\$/g, ' usd '],
  [/€/g, ' eur '], [/£/g, ' gbp '], [/¥/g, ' yen '], [/₹/g, ' inr '], [/¢/g, ' cent '],
]; // prettier-ignore

const singular = (meanings: ReadonlyMap<string, Meaning>, word: string = ''): Meaning | undefined =>
  meanings.get(word) ??
  meanings.get(spellUnits(word).toLowerCase()) ??
  (word.length > 2 ? meanings.get(word.replace(/s$/, '')) : undefined);

/** The words of a text in lower case, with `per` for a slash and one word for `kW*h`. A rating such as `100 MW` is left out. */
function wordsOf(text: string): string[] {
  const spaced = SIGNS.reduce((all, [sign, word]) => all.replace(sign, word), text)
    .replace(/([a-z]{2})(?=[kKMG]W|USD|EUR|GBP|DKK|NOK|SEK|Per[A-Z])|(Per)(?=[A-Z])/g, '$& ')
    .toLowerCase()
    .replace(/(?<![a-z])([kmg]w|(?:kilo|mega)watt)[ *·.-]?h(?:ou)?r?s?(?![a-z])/g, (_, unit: string) =>
      unit.length > 2 ? `${unit}hour` : `${unit}h`,
    )
    .replace(/(?<![a-z\d])\d[\d.]* ?[kmg]w[a-z]*/g, ' ');
  return spaced.replaceAll('/', ' per ').match(/[a-zà-ÿ\d]+/g) ?? [];
}

/** The code of the currency that a text names, as `SpotPriceEUR` does. */
export function currencyIn(text: string): string | undefined {
  return wordsOf(text)
    .map((word) => (word.length > 2 ? singular(CURRENCIES, word)?.[0] : undefined))
    .findLast(Boolean);
}

/**
 * Finds units among other words: a quantity, perhaps after a currency or before a period, as in
 * `USAGE_KWH`, `price_usd_per_mwh`, `cents/kWh` and `H2 t per day`. Of several, the last counts.
 */
export function findUnits(text: string): SpelledUnits | undefined {
  const words = wordsOf(text);
  // One letter is units only where nothing else follows it.
  const isQuantity = (word: string, at: number): boolean =>
    singular(QUANTITIES, word) !== undefined &&
    (word.length > 1 || at === words.length - 1 || words[at + 1] === 'per');
  const at = words.findLastIndex(isQuantity);
  if (at < 0) return undefined;
  const [quantity, size = 1] = singular(QUANTITIES, words[at])!;
  const isPer = words[at - 1] === 'per';
  const before = words[at - (isPer ? 2 : 1)];
  const money = isPer || before?.length > 2 ? singular(CURRENCIES, before) : undefined;
  const above = isPer && !money ? singular(QUANTITIES, before) : undefined;
  if (above) return { text, units: `${above[0]}/${quantity}`, scale: (above[1] ?? 1) / size };
  if (money || isPer) {
    // `EUR cents` are not a dollar's.
    const currency =
      (money?.[1] && currencyIn(words.slice(0, words.lastIndexOf(before)).join(' '))) || money?.[0];
    // A price for capacity, as in USD/kW-month, is not one for energy.
    const term = singular(PERIODS, words[at + (words[at + 1] === 'per' ? 2 : 1)]);
    const per = term ? `(${quantity}*${term[0]})` : quantity;
    return { text, units: `USD/${per}`, scale: (money?.[1] ?? 1) / size / (term?.[1] ?? 1), currency };
  }
  const period =
    words[at + 1] === 'per' || words[at + 1] === 'h'
      ? singular(PERIODS, words[at + (words[at + 1] === 'h' ? 1 : 2)])
      : undefined;
  if (words[at + 1] === 'per' && /^(m2?|sqm)$/.test(words[at + 2] ?? ''))
    return { text, units: `${quantity}/m**2`, scale: size };
  return period
    ? { text, units: `${quantity}/${period[0]}`, scale: size / (period[1] ?? 1) }
    : { text, units: quantity, scale: size };
}

export function isConvertible(from: string, to: string): boolean {
  try {
    return unitsAreCompatible(from, to);
  } catch {
    return false;
  }
}

/** Reads a text that is meant to be units and nothing else: those of the library, or a common spelling of them. */
export function parseUnits(written: string): SpelledUnits | undefined {
  const text = written.replace(/\b([kmg]) (?=wh?\b)/i, '$1');
  const found = findUnits(text);
  // To the library, `c` and `p` are prefixes and `T` is a tesla.
  if (found && (found.scale !== 1 || (found.currency ?? 'USD') !== 'USD' || text.length === 1)) return found;
  const own = [spellUnits(text.replace(/^p\.?u\.?$|^-$/i, 'unitless')), text].find((units) =>
    isConvertible(units, units),
  );
  return own ? { text, units: own, scale: 1, currency: own.includes('USD') ? 'USD' : undefined } : found;
}
