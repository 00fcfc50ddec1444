/** A binary heap that gives the item of least bound first. */
export class Heap<T extends { readonly bound: number }> {
  readonly #items: T[] = [];

  peek(): T | undefined {
    return this.#items[0];
  }

  push(item: T): void {
    const items = this.#items;
    let place = items.length;
    for (let above; place > 0 && items[(above = (place - 1) >> 1)].bound >= item.bound; place = above)
      items[place] = items[above];
    items[place] = item;
  }

  pop(): T | undefined {
    const items = this.#items;
    const [first, last] = [items[0], items.pop()];
    if (last === undefined || items.length === 0) return last;
    let place = 0;
    for (let below = 1; below < items.length; place = below, below = 2 * below + 1) {
      if (below + 1 < items.length && items[below + 1].bound < items[below].bound) below++;
      if (items[below].bound >= last.bound) break;
      items[place] = items[below];
    }
    items[place] = last;
    return first;
  }
}
