const MOST_LISTED = 10;

/** Ascending hours in words, such as `4 hours: 3-5, 9`. */
export function hourRanges(hours: readonly number[]): string {
  if (hours.length === 1) return `hour ${hours[0]}`;
  const firsts = hours.filter((hour, i) => hours[i - 1] !== hour - 1);
  const lasts = hours.filter((hour, i) => hours[i + 1] !== hour + 1);
  const ranges = firsts
    .slice(0, MOST_LISTED)
    .map((first, i) => (first === lasts[i] ? first : `${first}-${lasts[i]}`));
  const rest = firsts.length > MOST_LISTED ? `, and others up to ${hours.at(-1)}` : '';
  return `${hours.length} hours: ${ranges.join(', ')}${rest}`;
}
