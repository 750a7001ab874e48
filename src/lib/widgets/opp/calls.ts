import type { Config, Point, TableView } from '../../engines/opp/index.ts';
import { inHex, type Spelled, spelled } from '../../text/literal.ts';
import { grouped } from '../../text/phrases.ts';
import type { Proposal } from '../panel.ts';
import type { OppFrame } from './panels.ts';

/** Written as `1_200_000_000`. */
export const readable = (value: number): Spelled<number> =>
  spelled(value, grouped(value).replaceAll(',', '_'));

/** A call for the view's device. Where two kernels are being compared on that device, both get it. */
export function call(
  { peers }: OppFrame,
  { devices }: TableView,
  method: string,
  ...args: unknown[]
): Proposal {
  const kernels = new Set(peers.map(({ snapshot }) => snapshot.kernel));
  const isEverywhere = peers.every(({ snapshot }) =>
    snapshot.views.some((view) => view.devices.includes(devices[0])),
  );
  const isComparison = peers.length > 1 && kernels.size === peers.length && isEverywhere;
  return { method, args: [devices[0], ...args], ...(isComparison && { peer: 'all' }) };
}

/** Starts the driver again, with some of its settings changed. */
export function reprobe(frame: OppFrame, view: TableView, changes: Config = {}): Proposal {
  const { supportedHw, ...rest } = { ...view.table?.config, ...changes };
  return call(frame, view, 'probe', { supportedHw: supportedHw?.map((part) => inHex(part)), ...rest });
}

export function toggle(frame: OppFrame, view: TableView, { status, hz }: Point): Proposal {
  return call(frame, view, status === 'available' ? 'disable' : 'enable', readable(hz ?? 0));
}
