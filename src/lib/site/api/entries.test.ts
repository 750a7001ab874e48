import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { entryPoints } from '../../../../scripts/public-api.ts';
import { isEngineClass, methodsOf } from '../../runtime/modules.ts';
import { entriesOf } from './entries.server.ts';

describe.each(entryPoints())('kernel-playground/%s', (name, file) => {
  const entries = entriesOf(name);

  test('every export and method has a doc comment', () => {
    const bare = entries.flatMap((entry) => [entry, ...entry.methods]).filter(({ doc }) => doc.trim() === '');
    expect(bare.map((entry) => entry.name)).toEqual([]);
  });

  test('the reference lists just what a script can reach', async () => {
    const exports = await import(`${process.cwd()}/${file}`);
    const values = entries.filter(({ kind }) => kind !== 'type');
    expect(values.map((entry) => entry.name).sort()).toEqual(Object.keys(exports).sort());
    for (const { name, methods } of values) {
      const real = isEngineClass(exports[name]) ? ['constructor', ...methodsOf(exports[name].prototype)] : [];
      expect(methods.map((method) => method.name)).toEqual(real);
    }
  });

  test('the guide has a page for it', () => {
    expect(readFileSync(`content/guide/api-${name}.md`, 'utf8')).toContain(
      `<ApiReference entryPoint="${name}" />`,
    );
  });
});

test('a method comes with its signature as written, and its comment', () => {
  const { methods } = entriesOf('mailbox').find(({ name }) => name === 'Mailbox')!;
  expect(methods.find(({ name }) => name === 'connect')).toMatchObject({
    code: 'connect(end: EndName): ResultCode',
    doc: expect.stringContaining('ops.connect'),
  });
});
