import { describe, expect, test } from 'vitest';
import { buildMessage } from './build.ts';
import { dissect, messageHeader } from './layout.ts';

const raw = (...payload: number[]) => [messageHeader(1, payload.length * 4), ...payload];
const attributesOf = (dwords: number[]) => dissect(dwords).map(({ attribute }) => attribute);

describe('dissect', () => {
  test('gives each dword to its attribute, and reads each header', () => {
    const { dwords } = buildMessage(6, [
      { id: 2, type: 'bool' },
      { id: 4, type: 'string', value: 'eth0' },
    ]);
    expect(dissect(dwords)).toEqual([
      { attribute: 0, header: { id: 6, bytes: 16 } },
      { attribute: 1, header: { id: 2, bytes: 0 } },
      { attribute: 2, header: { id: 4, bytes: 5 } },
      { attribute: 2 },
      { attribute: 2 },
    ]);
  });

  test('shows a nest as one attribute', () => {
    const { dwords } = buildMessage(0, [
      { id: 12, type: 'nested', value: [{ id: 1, type: 'int', value: 7 }] },
    ]);
    expect(attributesOf(dwords)).toEqual([0, 1, 1, 1]);
  });

  test('does not take small numbers for empty attributes', () => {
    expect(attributesOf(raw(1, 2, 3))).toEqual([0, 0, 0, 0]);
  });

  test('leaves a payload raw if an attribute would run past its end', () => {
    expect(attributesOf(raw(0xffffffff, 1))).toEqual([0, 0, 0]);
  });

  test('reads a message without a payload', () => {
    expect(dissect(raw())).toEqual([{ attribute: 0, header: { id: 1, bytes: 0 } }]);
  });
});
