import { expect, test } from 'vitest';
import { Mailbox } from '../../engines/mailbox/index.ts';
import { runsOf } from './ring.ts';

test('a ring divides into runs at each message and at damage, and unused slots are left out', () => {
  const link = new Mailbox({ link: 'sm' });
  link.connect('host');
  link.connect('mgr');
  link.pump();
  link.send('host', { id: 1, length: 10 });
  link.pump();
  link.send('host', { id: 1, length: 5 });
  link.flip({ dword: 512 + 15, bit: 0 });

  expect(runsOf(link.snapshot(), 0)).toEqual([
    { slot: 1, length: 10, message: 1, isOffered: false, isDamaged: false },
    { slot: 11, length: 4, message: 2, isOffered: true, isDamaged: false },
    { slot: 15, length: 1, message: 2, isOffered: true, isDamaged: true },
  ]);
  expect(runsOf(link.snapshot(), 1)).toEqual([]);
});
