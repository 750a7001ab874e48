import { expect, goal } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

for (const kernel of ['4.4', '6.12']) {
  goal(`On ${kernel} the boot leaves the root writable, with noatime`, ({ engines }) => {
    const linux = engines(Xfs).findLast((machine) => machine.snapshot().kernel === kernel);
    if (!linux) throw new Error(`The script no longer has a machine with Linux ${kernel}.`);
    const { attempt, request } = linux.snapshot();
    if (attempt?.errno) throw new Error(attempt.reason);
    if (request?.fstabOptions === undefined)
      throw new Error('The options must come from the fstab, as they do in a boot.');
    const options = linux.mounted({ at: '/' }).options?.split(',') ?? [];
    expect(options, 'the options of /').toContain('rw');
    expect(options, 'the options of /').toContain('noatime');
  });
}
