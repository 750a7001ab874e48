/** Short enough to make room in at no cost, and far longer than any real table. */
const LONGEST_RUN = 512;

/** The first of `items` that is not below, where all that are come first. */
function bisect<Item>(items: Item[], isBelow: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBelow(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A list kept in short runs, so that filling it is quick in whatever order the items come. */
export class OrderedList<Item> {
  readonly #runs: Item[][] = [];

  constructor(items: Item[] = []) {
    for (let at = 0; at < items.length; at += LONGEST_RUN) this.#runs.push(items.slice(at, at + LONGEST_RUN));
  }

  get items(): Item[] {
    return ([] as Item[]).concat(...this.#runs);
  }

  /**
   * Puts `item` before the first that `compare` does not find below it. If that one is its equal, it is returned
   * instead. The items that are `surelyBelow` must all come first: they are skipped without a look at each.
   */
  insert(
    item: Item,
    compare: (a: Item, b: Item) => number,
    surelyBelow: (other: Item) => boolean,
  ): Item | undefined {
    const runs = this.#runs;
    let number = Math.max(0, bisect(runs, ([first]) => surelyBelow(first)) - 1);
    let run = (runs[number] ??= []);
    let at = bisect(run, surelyBelow);
    for (; ; at++) {
      if (at === run.length && runs[number + 1]) [run, at] = [runs[++number], 0];
      const order = at < run.length ? compare(run[at], item) : 1;
      if (order === 0) return run[at];
      if (order > 0) break;
    }
    run.splice(at, 0, item);
    if (run.length > LONGEST_RUN) runs.splice(number + 1, 0, run.splice(LONGEST_RUN / 2));
    return undefined;
  }
}
