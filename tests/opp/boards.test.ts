import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readCases, replayCase } from '../replay/replay.ts';

const FILE = '../shared/boards/boards.jsonl';

if (existsSync(FILE)) {
  describe('real boards get the tables that Linux 6.12 gave them', () => {
    test.each(readCases(FILE).map((recorded) => [recorded.name, recorded] as const))('%s', (_, recorded) => {
      expect(replayCase(recorded, FILE)).toBeUndefined();
    });
  });
} else {
  test.skip(`real boards are not replayed, because ${FILE} is absent`);
}
