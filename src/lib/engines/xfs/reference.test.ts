import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KERNELS, Xfs } from './index.ts';
import { OPTIONS } from './options.ts';
import { OPTION_NOTES, SYSCTL_NOTES } from './reference.ts';
import { REMOVED_SYSCTLS, SYSCTLS } from './sysctl/table.ts';

const DOCUMENT = '../shared/sources/xfs.txt';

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

test('the tables have all that the kernel’s document lists', ({ skip }) => {
  skip(!existsSync(DOCUMENT), `${DOCUMENT} is absent`);
  const [options, sysctls] = readFileSync(DOCUMENT, 'utf8').split('\nsysctls\n');
  const listed = [...options.matchAll(/^ {2}([a-z][\w/]*)/gm)].flatMap(([, names]) => names.split('/'));
  expect(listed.length).toBeGreaterThan(40);
  expect(OPTIONS.map(({ name }) => name)).toEqual(expect.arrayContaining(listed));
  // The document leaves the last letter off xfsbufd_centisecs.
  const names = [...sysctls.matchAll(/fs\.xfs\.(\w+)/g)].map(([, name]) => name.replace(/centisec$/, '$&s'));
  expect([...SYSCTLS.map(({ name }) => name), ...REMOVED_SYSCTLS]).toEqual(expect.arrayContaining(names));
});
