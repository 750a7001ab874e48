import { expect, it } from 'vitest';
import { readDtb } from '../../src/lib/devicetree/read-dtb.ts';
import { readDts } from '../../src/lib/devicetree/read-dts.ts';
import { describeShared } from '../shared.ts';
import { contents } from './contents.ts';

describeShared('dtc-tests/valid', 'the files that dtc accepts', ({ names, bytes, text }) => {
  it.each(names('.dts'))('%s gives the same tree as its DTB, in both modes', (file) => {
    const compiled = contents(readDtb(bytes(file.replace(/s$/, 'b'))));
    expect(contents(readDts(text(file), { mode: 'strict', file }))).toEqual(compiled);
    expect(contents(readDts(text(file), { mode: 'tolerant', file }))).toEqual(compiled);
  });
});

const REFUSALS = {
  'bad-octal-literal.dts': /:4:\d+: 09 is not an octal number/,
  'division-by-zero.dts': /:4:\d+: division by zero/,
  'dup-nodename.dts': /:6:\d+: the node node is already written/,
  'dup-phandle.dts': /:8:\d+: this phandle already belongs to \/node1/,
  'dup-propname.dts': /:5:\d+: the property prop is already written/,
  'nonexist-label-ref.dts': /:\d+:\d+: &nosuchlabel refers to no node/,
  'nonexist-node-ref.dts': /:\d+:\d+: &\{\/nosuchnode\} refers to no node/,
  'nonexist-node-ref2.dts': /:9:1: &nosuchnode refers to no node/,
  'prop-after-subnode.dts': /:6:\d+: properties must come before child nodes/,
  'reuse-label.dts': /:5:\d+: the label label is already used/,
};

describeShared('dtc-tests/invalid', 'the files that dtc refuses', ({ names, text }) => {
  it.each(names('.dts'))('%s is refused with its line and cause', (file) => {
    expect(() => readDts(text(file), { mode: 'strict', file })).toThrow(REFUSALS[file] ?? /:\d+:\d+: \w/);
  });
});
