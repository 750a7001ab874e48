import { describe, expect, test } from 'vitest';
import { Xfs } from '../index.ts';

// The values are those that Linux 6.12.121 gave.
describe('a disk that crashed with user quota on, mounted with norecovery', () => {
  const crashed = () => new Xfs({ disk: { dirtyLog: true, quota: { user: 'enforced' } } });

  test.each(['uquota', 'gquota'])('refuses %s, as its quota state is still in the log', (option) => {
    const { errno, log } = crashed().mount(`ro,norecovery,${option}`);
    expect(errno).toBe('EPERM');
    expect(log.at(-1)).toBe('XFS (loop0): please mount without quota.');
  });

  test('has no quota flags to reset, and needs no quota check after a replay', () => {
    const xfs = crashed();
    expect(xfs.mount('ro,norecovery').log).toHaveLength(1);
    xfs.umount();
    const { errno, log } = xfs.mount('uquota');
    expect(errno).toBeNull();
    expect(log.join()).toMatch(/Ending recovery/);
    expect(log.join()).not.toMatch(/Quotacheck/);
  });
});
