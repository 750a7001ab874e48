import { expect, test } from 'vitest';
import { readCases, replayCase } from '../replay/replay.ts';
import { describeShared } from '../shared.ts';

describeShared('boards', 'real boards get the tables that Linux 6.12 gave them', ({ path }) => {
  const file = path('boards.jsonl');
  test.each(readCases(file).map((recorded) => [recorded.name, recorded] as const))('%s', (_, recorded) => {
    expect(replayCase(recorded, file)).toBeUndefined();
  });
});
