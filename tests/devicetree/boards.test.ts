import { expect, it } from 'vitest';
import { readDtb } from '../../src/lib/devicetree/read-dtb.ts';
import { readDts } from '../../src/lib/devicetree/read-dts.ts';
import { writeDts } from '../../src/lib/devicetree/write-dts.ts';
import { describeShared } from '../shared.ts';
import { contents } from './contents.ts';

describeShared('boards', 'the DTBs of real boards', ({ names, bytes }) => {
  it.each(names('.dtb'))('%s decompiles to source that reads back to the same tree', (file) => {
    const tree = readDtb(bytes(file), file);
    expect(contents(readDts(writeDts(tree), { mode: 'strict' })).join('\n')).toBe(contents(tree).join('\n'));
  });
});
