import * as mailbox from '../../../src/lib/engines/mailbox/index.ts';
import type { Adapter, RecordedCase } from '../adapter.ts';
import { type Args, CODEC_OPS, fromHex, toHex, toSchema } from './mailbox/codec.ts';

type Setup = {
  link: mailbox.LinkKind | 'none';
  rx_size?: object;
  manager?: 'mirror';
  vf?: number;
  trace?: number;
};
type Case = RecordedCase<Setup, { op: string; args: Args; expect: unknown }>;

const MOST_LISTED = 48;
const rc = (result: mailbox.ResultCode) => ({ rc: mailbox.RESULT_CODES[result] });
const doorbell = (irq: string) => (irq === 'both' ? irq : irq.toUpperCase()) as mailbox.Doorbell;

function generated([id, dwords, fill]: number[]): mailbox.Message {
  return { id, payload: Array.from({ length: dwords - 1 }, (_, k) => (fill + k * 0x01010101) % 2 ** 32) };
}

const message = ({ gen, msg }: Args) => (gen ? generated(gen) : fromHex(msg));

const toTable = (table: Args['table']) =>
  table && {
    entries: table.entries.map(([id, schema, action]) => ({ id, schema: toSchema(schema), action })),
    default: table.default,
  };

const LINK_OPS: Record<string, (link: mailbox.Mailbox, args: Args) => object | void> = {
  connect: (link, { end }) => rc(link.connect(end)),
  disconnect: (link, { end, peer }) => link.disconnect(end, { peerRuns: peer }),
  process: (link, { end }) => rc(link.process(end)),
  pump: (link, { first, rounds }) => ({ quiet: link.pump({ first, rounds }).quiet }),
  send: (link, args) => rc(link.send(args.end, message(args), { peerRuns: args.peer })),
  queue: (link, args) => rc(link.queue(args.end, message(args))),
  stream(link, { end, gen: [id, dwords, fill], count }) {
    for (let k = 0; k < count; k++) {
      link.send(end, generated([id, dwords, fill + k]));
      link.pump();
    }
  },
  query: (link, { end, dwords }) => ({
    rx_ready: link.rxReady(end),
    tx_ready: link.txReady(end, dwords),
    tx_complete: link.txComplete(end),
  }),
  handlers: (link, { end, table }) => rc(link.registerHandlers(end, toTable(table))),
  dispatch: (link, args) => rc(link.dispatch(args.end, message(args))),
  reset: (link, { end }) => (link.reset(end), rc('OK')),
  expire: (link, { end }) => link.expire(end),
  lose: (link, { end, irq }) => link.lose(end, doorbell(irq)),
  ring: (link, { end, irq }) => link.ring(end, doorbell(irq)),
  flip: (link, { at, bit }) => link.flip({ dword: at, bit }),
  poke: (link, { at, words }) => link.poke({ dword: at, values: fromHex(words) }),
  snapshot() {},
};

/** The recording's `calls`, `trace`, `deliveries` and `delivered`, from the steps' details. */
function activity(details: mailbox.MailboxDetail[], traceLength: number) {
  const trace = [];
  const delivered = [];
  const running = [];
  for (const detail of details) {
    if (detail.kind === 'process') {
      trace.push(`${detail.end} ${rc(detail.result).rc} ${detail.state} ${toHex([detail.header])}`);
    } else if (detail.kind === 'delivery') {
      const { dwords, handler, offsets } = detail.delivery;
      const crc = dwords.length > 8 ? toHex([mailbox.crc16(dwords)]).slice(4) : undefined;
      running[detail.depth] = {
        to: detail.end,
        handler,
        msg: toHex(dwords.slice(0, 8)),
        crc,
        attrs: offsets,
        rc: 0,
      };
      delivered.push(running[detail.depth]);
    } else if (detail.kind === 'handler-result') {
      Object.assign(running[detail.depth], rc(detail.result));
    }
  }
  return {
    ...(trace.length > 0 && { calls: trace.length, trace: trace.slice(0, traceLength) }),
    ...(delivered.length > 0 && { deliveries: delivered.length, delivered: delivered.slice(0, MOST_LISTED) }),
  };
}

const fieldsOf = ({ info, stats }: mailbox.EndSnapshot): Record<string, unknown> => ({
  ...info,
  ...stats,
  irq_on: Number(info.irq_on),
});

function changedRuns(before: number[], after: number[]) {
  const runs: Record<number, string> = {};
  for (let at = 0; at < after.length; at++) {
    const start = at;
    while (at < after.length && before[at] !== after[at]) at++;
    if (at > start) runs[start] = toHex(after.slice(start, at));
  }
  return runs;
}

function changes(before: mailbox.MailboxSnapshot, after: mailbox.MailboxSnapshot, everything: boolean) {
  const ends = after.ends.map((end, side) => {
    const old = fieldsOf(before.ends[side]);
    const changed = Object.entries(fieldsOf(end)).filter(([key, value]) => everything || value !== old[key]);
    return [end.name, Object.fromEntries(changed)] as const;
  });
  const parts = [...ends, ['mem', changedRuns(before.memory.dwords, after.memory.dwords)] as const];
  return {
    us: after.microseconds - before.microseconds || undefined,
    ...Object.fromEntries(parts.filter(([, part]) => Object.keys(part).length > 0)),
  };
}

export const adapter: Adapter<Case> = {
  recognises: ({ setup }) => 'link' in setup,

  *replay({ setup, steps }) {
    const link = new mailbox.Mailbox(
      setup.link === 'none'
        ? {}
        : { link: setup.link, rxSize: setup.rx_size, manager: setup.manager, vf: setup.vf },
    );
    for (const { op, args, expect } of steps) {
      if (op in CODEC_OPS) {
        yield { label: op, expected: expect, actual: CODEC_OPS[op](args) };
        continue;
      }
      if (!(op in LINK_OPS)) throw new Error(`unknown op "${op}"`);
      const details: mailbox.MailboxDetail[] = [];
      link.observe(({ detail }) => detail && details.push(detail));
      const before = link.snapshot();
      const own = LINK_OPS[op](link, args);
      const actual = {
        ...own,
        ...activity(details, setup.trace ?? MOST_LISTED),
        ...changes(before, link.snapshot(), op === 'snapshot'),
      };
      yield { label: op, expected: expect, actual };
    }
  },
};
