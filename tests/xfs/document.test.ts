import { expect, test } from 'vitest';
import { OPTIONS } from '../../src/lib/engines/xfs/options.ts';
import { REMOVED_SYSCTLS, SYSCTLS } from '../../src/lib/engines/xfs/sysctl/table.ts';
import { describeShared } from '../shared.ts';

describeShared('sources', 'the kernel’s document on XFS', ({ text }) => {
  test('the tables have all that it lists', () => {
    const [options, sysctls] = text('xfs.txt').split('\nsysctls\n');
    const listed = [...options.matchAll(/^ {2}([a-z][\w/]*)/gm)].flatMap(([, names]) => names.split('/'));
    expect(listed.length).toBeGreaterThan(40);
    expect(OPTIONS.map(({ name }) => name)).toEqual(expect.arrayContaining(listed));
    // The document leaves the last letter off xfsbufd_centisecs.
    const names = [...sysctls.matchAll(/fs\.xfs\.(\w+)/g)].map(([, name]) =>
      name.replace(/centisec$/, '$&s'),
    );
    expect([...SYSCTLS.map(({ name }) => name), ...REMOVED_SYSCTLS]).toEqual(expect.arrayContaining(names));
  });
});
