import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, symlinkSync } from 'node:fs';
import { request, type RequestOptions } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { cli, folderWith, ROOT } from './launch.ts';

/** A copy of the package around a small site. */
function packageWith(files: Record<string, string>) {
  const folder = folderWith(files);
  for (const part of ['bin', 'dist', 'package.json'])
    cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  return { folder, launcher: join(folder, 'bin/kernel-playground.js') };
}

const { folder, launcher } = packageWith({
  'build/index.html': 'home',
  'build/404.html': 'lost',
  'build/play/index.html': 'play',
  'build/_app/a b.wasm': 'wasm',
  'build/.hidden': 'secret',
  'build-notes/index.html': 'secret',
  'secret.txt': 'secret',
});
symlinkSync('../secret.txt', join(folder, 'build/link.txt'));

const servers: ChildProcess[] = [];
let address: URL;

async function serve(...args: string[]): Promise<string> {
  const server = spawn(process.execPath, [launcher, ...args]);
  servers.push(server);
  return String((await once(server.stdout, 'data'))[0]);
}

/** Not `fetch`, which would tidy the path. */
async function get(path: string, options: RequestOptions = {}) {
  const [response] = await once(
    request(address, { path, maxHeaderSize: 1 << 20, ...options }).end(),
    'response',
  );
  return { status: response.statusCode, body: await text(response), ...response.headers };
}

beforeAll(async () => {
  address = new URL(JSON.parse(await serve('serve', '--port', '0', '--json')).url);
}, 60_000);
afterAll(() => servers.forEach((server) => server.kill()));

it('serves pages and files with their types', async () => {
  expect(await get('/')).toMatchObject({ status: 200, body: 'home' });
  expect(await get('/play/?a=1')).toMatchObject({ status: 200, body: 'play' });
  expect(await get('/_app/a%20b.wasm')).toMatchObject({ status: 200, 'content-type': 'application/wasm' });
});

it.each([
  ['/play?a=1', '/play/?a=1'],
  ['//play', '/play/'],
  ['/play/%23v1.abc', '/play/#v1.abc'],
  ['/play/%2523v1.abc', '/play/#v1.abc'],
  ['//elsewhere.invalid/%23v1.abc', '/elsewhere.invalid/#v1.abc'],
  ['/\\elsewhere.invalid/%23v1.abc', '/elsewhere.invalid/#v1.abc'],
])('redirects %s to %s', async (path, location) => {
  expect(await get(path)).toMatchObject({ status: 302, location });
});

it('rescues a link far longer than a usual request', async () => {
  expect((await get(`/play/%23v1.${'a'.repeat(100_000)}`)).location).toHaveLength(100_010);
});

it.each([
  '/absent/',
  '/_app/',
  '/index.html/',
  '/.hidden',
  '/link.txt',
  '/../secret.txt',
  '/%2e%2e/secret.txt',
  '/..%2fsecret.txt',
  '/..%5csecret.txt',
  '/../build-notes/',
  '/%00',
  '/%E0%A4%A',
])('answers %s with the site’s 404 page', async (path) => {
  expect(await get(path)).toMatchObject({ status: 404, body: 'lost' });
});

it('survives a range that runs backwards, and only reads', async () => {
  expect(await get('/', { headers: { range: 'bytes=3-1' } })).toMatchObject({ status: 200, body: 'home' });
  expect(await get('/', { method: 'POST' })).toMatchObject({ status: 405 });
});

it('is the default command, on loopback, and moves on from a port that is taken', async () => {
  const [first, second] = [await serve(), await serve()].map(
    (said) => /http:\/\/127\.0\.0\.1:(\d+)\//.exec(said)![1],
  );
  expect(Number(second)).toBeGreaterThan(Number(first));
});

it('does not move on from a port that was asked for', async () => {
  const { code, stderr } = await cli(['--port', address.port], { launcher });
  expect([code, stderr]).toEqual([1, expect.stringContaining(`Port ${address.port} is in use`)]);
});

it('says when the site has not been built', async () => {
  const { code, stderr } = await cli([], packageWith({}));
  expect([code, stderr]).toEqual([1, expect.stringContaining('npm run build')]);
});
