/** Such as `'a', 'b' and 'c'`. */
export function listed(names: Iterable<string>): string {
  const quoted = [...new Set(names)].map((name) => `'${name}'`);
  return quoted.length > 1 ? `${quoted.slice(0, -1).join(', ')} and ${quoted.at(-1)}` : quoted.join('');
}
