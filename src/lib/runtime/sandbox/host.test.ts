import { afterEach, expect, it, vi } from 'vitest';
import { loadModules } from '../modules.ts';
import { Session } from '../session.ts';
import { Host } from './host.ts';

const MIB = 1 << 20;
const modules = await loadModules(['mailbox']);
const FILE = '{"\\u0001":["file",0]}';

function newHost() {
  vi.spyOn(performance, 'now').mockReturnValue(0);
  const scenario = { title: '', script: '\n\n', files: [{ name: 'big.txt', text: 'x'.repeat(16 * MIB) }] };
  const host = new Host(new Session(modules), scenario, 0);
  host.answer('create mailbox Mailbox', '[]', '');
  return host;
}

afterEach(() => vi.restoreAllMocks());

it('allows 32 MiB of arguments and refuses more', () => {
  const host = newHost();
  host.answer('call 0 memory', `[${' '.repeat(32 * MIB - 4)}]`, '');
  expect(host.stopped).toBeUndefined();
  host.answer('call 0 memory', '[]', '');
  expect(host.stopped.error.limit).toBe('arguments');
});

it('allows engines 64 MiB of files and refuses more', () => {
  const host = newHost();
  for (let call = 0; call < 4; call++) host.answer('call 0 memory', `[${FILE}]`, '');
  expect(host.stopped).toBeUndefined();
  host.answer('call 0 memory', `[${FILE}]`, '');
  expect(host.stopped.error.limit).toBe('files');
});

it('refuses a small request that names a large file very often', () => {
  const host = newHost();
  host.answer('show', `[[${Array(10_000).fill(FILE)}]]`, '');
  expect(host.stopped.error.limit).toBe('files');
});

it('answers until a second before the watchdog, and nothing after that', () => {
  const host = newHost();
  vi.mocked(performance.now).mockReturnValue(9000);
  expect(host.answer('call 0 state', '["pf"]', '')).toBe('{"value":"CLOSED"}');
  vi.mocked(performance.now).mockReturnValue(9001);
  expect(host.answer('call 0 state', '["pf"]', ' scenario.ts:2')).toMatch('time limit of 10 s');
  expect(host.stopped.line).toBe(2);
});

it.each([
  ['', '[]'],
  ['call', '[]'],
  ['call length state', '[]'],
  ['call 0 state', '{'],
  ['call 0 state', 'null'],
  ['call 0 state', '[{"\\u0001":7}]'],
  ['create __proto__ constructor', '[]'],
  ['create mailbox crc16', '[]'],
  ['function mailbox Mailbox', '[]'],
  ['print shout', '[]'],
  ['note', '[{}]'],
])('answers the forged request "%s" %s with an error', (head, args) => {
  expect(JSON.parse(newHost().answer(head, args, '')).error.message).toBeTruthy();
});
