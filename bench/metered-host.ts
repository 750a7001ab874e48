import { existsSync, readFileSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

const PACKET_BYTES = 16 * 1024;

/** Serves build/ gzipped on loopback. It counts and throttles here, where workers' requests are seen too. */
export class MeteredHost {
  /** The gzipped size of each file asked for since it was last cleared. */
  readonly served: Map<string, number> = new Map();
  bitsPerSecond: number = Infinity;
  readonly #zipped: Map<string, Buffer> = new Map();
  readonly #server: Server = createServer((request, response) => this.#answer(request.url ?? '/', response));
  #lineFreeAt: number = 0;

  async start(): Promise<string> {
    await new Promise<void>((resolve) => this.#server.listen(0, '127.0.0.1', resolve));
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/`;
  }

  stop(): void {
    this.#server.close().closeAllConnections();
  }

  async #answer(url: string, response: ServerResponse): Promise<void> {
    const path = new URL(url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const file = join('build', path);
    if (!existsSync(file)) return void response.writeHead(404).end();
    const body = this.#zipped.get(file) ?? gzipSync(readFileSync(file), { level: 9 });
    this.#zipped.set(file, body);
    this.served.set(path, body.length);
    response.writeHead(200, {
      'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
      'content-encoding': 'gzip',
      'cache-control': 'max-age=600',
    });
    for (let at = 0; at < body.length; at += PACKET_BYTES) {
      const packet = body.subarray(at, at + PACKET_BYTES);
      this.#lineFreeAt =
        Math.max(this.#lineFreeAt, performance.now()) + (packet.length * 8000) / this.bitsPerSecond;
      if (this.bitsPerSecond < Infinity) await sleep(this.#lineFreeAt - performance.now());
      response.write(packet);
    }
    response.end();
  }
}
