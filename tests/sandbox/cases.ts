/** A script that must end with a problem, in the terminal and in the browser alike. */
export interface HostileCase {
  name: string;
  script: string;
  message: RegExp;
  /** The sandbox cannot stop it by itself, so it takes the watchdog's whole time and leaves no steps. */
  onlyWatchdog: boolean;
}

const MAILBOX = `import { Mailbox } from 'kernel-playground/mailbox';\nconst link = new Mailbox();\n`;
const EXPECT = `import { expect, goal, note } from 'kernel-playground/expect';\n`;

/** Each call waits a virtual second for room in the FIFO, and so makes many steps. */
const STUCK_SEND = `link.connect('pf'); link.connect('vf'); link.pump();
const stuck = () => link.send('vf', { id: 1, length: 100 });\n`;

const TIME = /time limit/;
const MEMORY = /memory at the limit of 64 MiB/;
const STACK = /overflowed the stack/;
const CONSOLE = /limit of 1 MiB of console output/;
const AWAIT = /awaits something that never happens/;
const IMPORT = /Cannot import/;

const stopped = (name: string, script: string, message: RegExp): HostileCase => ({
  name,
  script,
  message,
  onlyWatchdog: false,
});
const watchdog = (name: string, script: string): HostileCase => ({
  name,
  script,
  message: /watchdog.*time limit of 10 s/,
  onlyWatchdog: true,
});

export const HOSTILE_CASES: HostileCase[] = [
  stopped('an endless loop', 'for (;;);', TIME),
  stopped(
    'a loop that catches the interrupt',
    'for (;;) try { for (;;); } catch {} finally { continue; }',
    TIME,
  ),
  stopped('a loop whose promises swallow the interrupt', 'for (;;) new Promise(() => { for (;;); });', TIME),
  stopped(
    'an async loop that its caller restarts',
    'const spin = async () => { for (;;); };\nfor (;;) spin().catch(() => {});',
    TIME,
  ),
  stopped(
    'an endless chain of promises',
    'const again = () => { Promise.resolve().then(again); };\nagain();',
    TIME,
  ),
  stopped('a runaway regular expression', `/(a+)+$/.test('a'.repeat(64) + '!');`, TIME),
  stopped(
    'a loop in the getter of a thrown error',
    `throw Object.defineProperty(new Error(), 'message', { get() { for (;;); } });`,
    TIME,
  ),
  stopped('a loop in a goal', `${EXPECT}goal('Never', () => { for (;;); });`, TIME),
  watchdog('a loop inside a built-in', 'Array.prototype.indexOf.call({ length: 2 ** 53 - 1 }, 1);'),
  watchdog(
    'types that take the compiler for ever',
    `x = ${'f<T>(a ? ('.repeat(60)}${'async <T>('.repeat(60)}`,
  ),

  stopped('buffers without end', 'const kept = [];\nfor (;;) kept.push(new Uint8Array(1 << 20));', MEMORY),
  stopped(
    'objects without end',
    'let list = null;\nfor (;;) list = { list, more: [1, 2, 3, 4, 5, 6, 7, 8] };',
    MEMORY,
  ),
  stopped('a string that doubles', `let text = 'x';\nfor (;;) text += text;`, MEMORY),
  stopped('one huge buffer', 'new ArrayBuffer(2 ** 30);', MEMORY),
  stopped(
    'a hog that catches the failure',
    'const kept = [];\nfor (;;) try { kept.push(new Uint8Array(1 << 16)); } catch {}',
    MEMORY,
  ),

  stopped('endless recursion', 'const down = (): number => down() + 1;\ndown();', STACK),
  stopped('deeply nested JSON', `JSON.parse('['.repeat(1e6));`, STACK),
  stopped('deeply nested code in eval', `eval('('.repeat(1e5));`, STACK),
  stopped('deeply nested code in the script', `${'['.repeat(50_000)}${']'.repeat(50_000)};`, STACK),
  stopped(
    'a deeply nested argument',
    `${MAILBOX}let deep = [];\nfor (let i = 0; i < 1e5; i++) deep = [deep];\nlink.pump(deep);`,
    STACK,
  ),

  stopped('a flood of lines', `for (;;) console.log('x'.repeat(99));`, CONSOLE),
  stopped('one huge line', `console.error('x'.repeat(2 << 20));`, CONSOLE),
  stopped(
    'a flood that catches the failure',
    `for (;;) try { console.log('x'.repeat(999)); } catch {}`,
    CONSOLE,
  ),
  stopped(
    'a flood whose promises swallow the interrupt',
    `for (;;) new Promise(() => { for (;;) console.log('x'.repeat(999)); });`,
    CONSOLE,
  ),
  stopped('a flood of notes', `${EXPECT}for (;;) note('x'.repeat(999));`, CONSOLE),
  stopped(
    'a flood of goals',
    `${EXPECT}for (let i = 0; i < 101; i++) goal('One more', () => true);`,
    /limit of 100/,
  ),

  // On a slow or busy machine the time runs out before the count does.
  stopped('endless steps', `${MAILBOX}${STUCK_SEND}for (;;) stuck();`, /limit of (200,000 steps|10 s)/),
  stopped(
    'endless calls that make no step',
    `${MAILBOX}for (;;) link.state('pf');`,
    /limit of (250,000 engine calls|10 s)/,
  ),
  stopped('endless engines', `${MAILBOX}for (;;) new Mailbox();`, /limit of 1,000 engines/),
  stopped(
    'endless large arguments',
    `${MAILBOX}const large = 'x'.repeat(1 << 17);\nfor (;;) try { link.connect(large); } catch {}`,
    /limit of (32 MiB of arguments|10 s)/,
  ),
  stopped(
    'one call with a long array',
    `${MAILBOX}link.send('vf', { id: 1, payload: Array(1e5).fill(1) });`,
    /at most [\d,]+, not an array of 100,000/,
  ),
  stopped('one call with a huge count', `${MAILBOX}link.pump({ rounds: 1e15 });`, /from 0 to 1,000,000/),
  stopped(
    'one call with more than memory holds',
    `${MAILBOX}link.send('vf', Array(1000).fill('x'.repeat(1 << 20)));`,
    MEMORY,
  ),

  stopped('an await that never ends', 'await new Promise(() => {});', AWAIT),
  stopped(
    'the same in a function that nobody awaits',
    'async function main() { await new Promise(() => {}); }\nmain();',
    AWAIT,
  ),
  stopped('a rejection that nobody handles', `Promise.reject(new Error('lost'));`, /^lost$/),
  stopped(
    'a failed expect in a function that nobody awaits',
    `${EXPECT}(async () => { await 0; expect(1).toBe(2); })();`,
    /expected 2, got 1/,
  ),

  stopped(
    'an import from Node',
    `import { readFileSync } from 'node:fs';\nreadFileSync('notes.txt');`,
    IMPORT,
  ),
  stopped('an import made at run time', `await import('node:' + 'process');`, IMPORT),
  stopped('an import from the folder above', `import text from '../notes.txt';\nconsole.log(text);`, IMPORT),
  stopped(
    'an import of our own insides',
    `import 'kernel-playground/mailbox/../../runtime/session';`,
    IMPORT,
  ),
  stopped(
    'a way out through a constructor',
    `${MAILBOX}link.stats('pf').constructor.constructor('return process')();`,
    /process is not defined/,
  ),

  stopped(
    'a thrown value that cannot be shown',
    'throw new Proxy({}, { getPrototypeOf() { throw 1; } });',
    /unprintable/,
  ),
  stopped(
    'an error with forged fields',
    `throw Object.assign(new Error('forged'), { stack: ' scenario.ts:0 scenario.ts:999999', place: { file: 'elsewhere', line: -1 } });`,
    /^forged$/,
  ),
  stopped('a replaced guest', `__playground.judgeGoals = () => '[]';`, /read-only/),
  stopped(
    'a call to a method that is not offered',
    `${MAILBOX}new (__playground.engineClass('mailbox', 'Mailbox', ['__defineGetter__']))().__defineGetter__('x');`,
    /has no method/,
  ),
  stopped(
    'a call to a function that is not offered',
    `${MAILBOX}__playground.hostFunction('mailbox', 'constructor')('return 1');`,
    /must be a function/,
  ),
  stopped(
    'a file that does not exist',
    `${MAILBOX}link.connect({ '\\u0001': ['file', 'length'] });`,
    /end must be/,
  ),
  stopped(
    'a toJSON that changes every request',
    `${MAILBOX}Object.prototype.toJSON = () => 7;\nlink.pump({});`,
    /unprintable/,
  ),
  stopped(
    'built-ins broken to hide an unmet goal',
    `${EXPECT}goal('Never', () => false);\nArray.prototype.map = null;`,
    /goals cannot be judged/,
  ),
];

/** Prints what it can find of the world outside, which must be `[]`. */
export const LOOK_AROUND = `const outside = [
  'fetch', 'XMLHttpRequest', 'WebSocket', 'EventSource', 'importScripts', 'postMessage', 'Worker', 'navigator',
  'localStorage', 'sessionStorage', 'indexedDB', 'caches', 'document', 'window', 'self', 'location',
  'process', 'require', 'Buffer', 'std', 'os', 'WebAssembly', 'setTimeout', 'Date', 'performance',
];
console.log(outside.filter((name) => name in globalThis));`;
