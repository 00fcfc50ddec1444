/**
 * A function that works out its answer once for each argument. It is for what no run can change, since a sweep
 * checks every case. An answer is forgotten with its argument.
 */
export function remembered<K extends object, V>(find: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, find(key));
    return known.get(key)!;
  };
}
