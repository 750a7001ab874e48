import type { Device } from '../../board/device.ts';
import type { Errno } from '../../constants.ts';
import type { Journal } from '../../journal.ts';
import * as story from '../../narration.ts';
import type { Entry, Table } from '../../table.ts';

/** Our model of TI's domain layer: it goes to the OPP's own frequency, and undoes a change that fails. */
export function setRate(journal: Journal, device: Device, table: Table, request: number): Errno | null {
  const { clock } = table;
  if (request === 0)
    return journal.refuse('rate-zero', 'EINVAL', () => 'Linux 4.4 has no use for a rate of 0 Hz');
  if (!clock)
    return journal.refuse('rate-target', 'ENOENT', () => `The table of ${device.name} has no clock`);
  const hz = clock.round(request);
  if (hz === clock.info.hz) return story.sayAlreadyThere(journal, device, hz);
  const next = table.ceiling(hz);
  if (!next) return story.sayAboveAll(journal, hz);

  const old = table.ceiling(clock.info.hz);
  const before = old?.hz ?? clock.info.hz;
  const supply = table.consumers.at(0);
  const apply = (entry: Entry | undefined): Errno | null =>
    (entry && supply?.apply(entry.supplies[0])) ?? null;

  if (next.hz === before) {
    const text = (): string =>
      `The device stays within the OPP of ${story.described(next)}, so only the clock is set.`;
    journal.say('rate-order', 'neutral', text, { kind: 'point', point: next.id });
  } else {
    story.sayOrder(journal, next, hz, next.hz < before, supply !== undefined);
  }
  const earlyErrno = (next.hz > before ? apply(next) : null) ?? clock.set(journal, next.hz);
  const errno = earlyErrno ?? (next.hz < before ? apply(next) : null);
  if (!errno) {
    table.current = next;
    return story.sayArrived(journal, device, table, next);
  }
  journal.say(
    'rate-failure',
    'warning',
    () => 'The change has failed, so the kernel tries to put back what it had changed.',
  );
  if (!earlyErrno) clock.set(journal, before);
  apply(old);
  return journal.refuse(
    'rate-failure',
    errno,
    () => `The ${earlyErrno === 'EBUSY' ? 'clock' : 'voltage'} could not be set`,
  );
}
