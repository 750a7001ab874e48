import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../lib/text/errors.ts';
import { quoted } from '../../lib/text/literal.ts';
import { shortened } from '../../lib/text/phrases.ts';
import { type Command, CommandLineError, JSON_FLAG } from '../command.ts';
import { createSiteServer } from './site.ts';

const LOOPBACK = '127.0.0.1';
const DEFAULT_PORT = 6120;
const PORTS_TO_TRY = 50;
const SITE = fileURLToPath(new URL('../../../build', import.meta.url));

function asPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new CommandLineError(`--port must be a number from 0 to 65535, not ${quoted(shortened(text))}.`);
}

/** Listens on the first free port from `port` to `lastPort`. */
async function listen(server: Server, port: number, lastPort: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (port < lastPort) return listen(server, port + 1, lastPort);
    const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    throw new InputError(`Port ${port} ${cause}. Choose another with --port, or any free one with --port 0.`);
  }
}

export const command: Command = {
  about: ['Serves the site until you press Ctrl+C. Only this machine can reach it.'],
  flags: [
    {
      name: 'port',
      value: 'N',
      help: `The port, or 0 for any free one. Default: the first free one from ${DEFAULT_PORT}.`,
    },
    JSON_FLAG,
  ],

  async perform({ operands, flags }, { out }) {
    if (operands.length > 0) {
      throw new CommandLineError(`serve takes only flags, not ${quoted(shortened(operands[0]))}.`);
    }
    const port = asPort(flags.get('port') ?? String(DEFAULT_PORT));
    if (!existsSync(join(SITE, 'index.html'))) {
      throw new InputError(`The site has not been built: ${SITE} has no index.html. Run \`npm run build\`.`);
    }
    const server = createSiteServer(SITE);
    await listen(server, port, flags.has('port') ? port : port + PORTS_TO_TRY);
    const bound = server.address() as AddressInfo;
    const url = `http://${bound.address}:${bound.port}/`;
    if (flags.has('json')) {
      out.json({ url });
    } else {
      out.line('Kernel Playground is at ', ['strong', url]);
      out.line(['faint', 'Press Ctrl+C to stop.']);
    }
    return 0;
  },
};
