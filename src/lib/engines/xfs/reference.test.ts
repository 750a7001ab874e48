import { expect, test } from 'vitest';
import { KERNELS, Xfs } from './index.ts';
import { OPTIONS } from './options.ts';
import { OPTION_NOTES, SYSCTL_NOTES } from './reference.ts';
import { SYSCTLS } from './sysctl/table.ts';

test('every option and every sysctl has its notes, once', () => {
  expect(OPTION_NOTES.flatMap(({ names }) => names).sort()).toEqual(OPTIONS.map(({ name }) => name).sort());
  expect(Object.keys(SYSCTL_NOTES)).toEqual(SYSCTLS.map(({ name }) => name));
});

test('each example mounts on exactly the kernels that have its option', () => {
  for (const { names, example = String, disk } of OPTION_NOTES) {
    for (const { name, status } of OPTIONS.filter(({ name }) => names.includes(name))) {
      const mountsOn = KERNELS.filter((kernel) => !new Xfs({ kernel, disk }).mount(example(name)).errno);
      expect(mountsOn, name).toEqual(KERNELS.filter((kernel) => status[kernel] !== 'absent'));
    }
  }
});
