/** Units that people write in any case. No plant is rated in milliwatts. */
const CASED = ['kW', 'MW', 'GW', 'kWh', 'MWh', 'GWh', 'USD', 'MMBtu', 'Btu', 'kg', 't', 'h', 'L'];

/** Each unit with the other words for it, in lower case. */
const SYNONYMS: Readonly<Record<string, string>> = {
  year: 'years yr yrs y a annum',
  month: 'months mo',
  d: 'day days',
  h: 'hour hours hr hrs',
  min: 'mins minute minutes',
  t: 'tonne tonnes',
  L: 'litre litres liter liters',
  gal: 'gallon gallons',
  kW: 'kwp kwdc kwe',
  MW: 'mwp mwdc mwe',
  W: 'w wp wdc',
  cUSD: 'cent cents',
  'm^3': 'm3',
  therm: 'therms',
  Mcf: 'mcf mscf',
  'ft^3': 'ft3 scf',
  deg: 'degrees degree',
};

const WORDS = new Map([
  ...CASED.map((unit): [string, string] => [unit.toLowerCase(), unit]),
  ...Object.entries(SYNONYMS).flatMap(([unit, words]) =>
    words.split(' ').map((word): [string, string] => [word, unit]),
  ),
]);

/** Units as people write them, in the library's spelling: `$/kW-yr` gives `USD/kW/year`. */
export function spellUnits(units: string): string {
  return units
    .trim()
    .replace(/(US)?\$/, 'USD')
    .replace('¢', 'cent')
    .replace('%', 'percent')
    .replace('°', 'deg')
    .replace('m³', 'm3')
    .replaceAll(/\s+per\s+|\s*\/\s*/g, '/')
    .replace(/(?<=\/\w+)[-·](?=(y|yr|year|mo|month)$)/, '/')
    .replaceAll(/[a-z]+3?/gi, (word) => WORDS.get(word.toLowerCase()) ?? word);
}
