import { expect, test, vi } from 'vitest';
import { KERNELS, Opp } from './index.ts';
import { OrderedList } from './ordered-list.ts';

const COUNT = 3001;
const ascending = Array.from({ length: COUNT }, (_, at) => at + 1);
const compare = (a: number, b: number) => a - b;

test.each([
  ['ascending', ascending],
  ['descending', ascending.toReversed()],
  ['scattered', ascending.map((value) => ((value * 1237) % COUNT) + 1)],
])('items that come in %s order end up sorted, and each is found again', (_, values) => {
  const list = new OrderedList<number>();
  const insert = (value: number) => list.insert(value, compare, (other) => other < value);
  expect(values.flatMap((value) => insert(value) ?? [])).toEqual([]);
  expect(values.map(insert)).toEqual(values);
  expect(list.items).toEqual(ascending);
});

test('what is not surely below is looked at one by one, across runs', () => {
  const list = new OrderedList(ascending);
  list.insert(2000.5, compare, (other) => other < 10);
  expect(list.items.slice(1999, 2002)).toEqual([2000, 2000.5, 2001]);
});

test.each(KERNELS)(
  'Linux %s loads descending frequencies without moving the whole table for each',
  (kernel) => {
    const pairs = ascending.toReversed().map((kHz) => `${kHz} 1`);
    const opp = new Opp({ kernel, dts: `/ { cpu { operating-points = <${pairs.join(' ')}>; }; };` });
    const splice = vi.spyOn(Array.prototype, 'splice');
    opp.ofAddTable('cpu');
    const longest = Math.max(...splice.mock.contexts.map((array) => (array as unknown[]).length));
    splice.mockRestore();
    expect(longest).toBeLessThan(COUNT / 4);
    expect(opp.getOppTable('cpu').opps.map(({ hz }) => hz / 1000)).toEqual(ascending);
  },
);
