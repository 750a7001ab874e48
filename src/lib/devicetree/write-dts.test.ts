import { expect, it } from 'vitest';
import { readDts } from './read-dts.ts';
import { writeDts } from './write-dts.ts';

const rewritten = (source) => writeDts(readDts(source, { mode: 'tolerant' }));

it('writes frequencies, voltages and references as people do', () => {
  const text = rewritten(`/ { operating-points-v2 = <1>; operating-points = <1 2 3 4>;
    t { phandle = <1>; opp-hz = <0 0x47868c00>; opp-microvolt = "\\0\\f5"; }; };`);
  expect(text).toContain('operating-points-v2 = <&{/t}>;');
  expect(text).toContain('operating-points = <1 2>, <3 4>;');
  expect(text).toContain('opp-hz = /bits/ 64 <1200000000>;');
  expect(text).toContain('opp-microvolt = <800000>;');
});

it('keeps what is unknown unknown', () => {
  const text = rewritten(
    '#include "soc.dtsi"\n&table { OPP(1, 2) a { opp-hz = /bits/ 64 <FAST>; s = "\\"\\\\"; }; };',
  );
  for (const part of ['#include "soc.dtsi"', '&table {', 'OPP(1, 2)', '/bits/ 64 <FAST>'])
    expect(text).toContain(part);
  expect(rewritten(text)).toBe(text);
});
