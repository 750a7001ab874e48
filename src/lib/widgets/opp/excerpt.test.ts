import { expect, test } from 'vitest';
import { Opp } from '../../engines/opp/index.ts';
import { excerptOf } from './excerpt.ts';

function excerpt(dts: string, device: string, index: number) {
  return excerptOf([{ name: 'a.dts', text: dts }], new Opp({ dts }).points(device)[index]);
}

test.each(['\n', '\r\n'])('a node is shown from its name to its brace, with line ends of %j', (end) => {
  const dts = ['/ {', '\tt {', '\t\topp-1 {', '\t\t\topp-level = <1>;', '\t\t};', '\t};', '};'].join(end);
  expect(excerpt(dts, 't', 0).map(({ number, text }) => [number, text])).toEqual([
    [3, 'opp-1 {'],
    [4, '\topp-level = <1>;'],
    [5, '};'],
  ]);
});

test('a pair is marked among the lines of its property', () => {
  const dts = '/ { cpu {\noperating-points =\n<300 950>,\n<600 1100>;\nreg = <0>; }; };';
  expect(excerpt(dts, 'cpu', 1).map(({ isMarked }) => isMarked)).toEqual([false, false, true]);
});
