import type { Tone } from '../../engines/engine.ts';
import type { Point, PointStatus, TableView } from '../../engines/opp/index.ts';
import { keyText, volts } from '../../engines/opp/units.ts';
import type { OppFrame } from './panels.ts';

export const STATUSES: Record<PointStatus, { word: string; tone: Tone }> = {
  available: { word: 'available', tone: 'good' },
  unavailable: { word: 'unavailable', tone: 'warning' },
  skipped: { word: 'skipped', tone: 'warning' },
  lost: { word: 'lost', tone: 'error' },
  unknown: { word: 'unknown', tone: 'neutral' },
  unread: { word: 'not loaded', tone: 'neutral' },
  removed: { word: 'removed', tone: 'neutral' },
};

export const isMissing = ({ status }: Point): boolean => status !== 'available' && status !== 'unread';

export const isInTable = ({ status }: Point): boolean => status === 'available' || status === 'unavailable';

/** Its frequency, bandwidth or level, or failing those the name of its node. */
export function titleOf(point: Point): string {
  return point.hz === null && point.level === null && point.peakKBps.length === 0
    ? point.name
    : keyText(point);
}

export function summaryOf(point: Point): string {
  return `${titleOf(point)}${point.voltage ? ` at ${volts(point.voltage.uv)}` : ''}, ${STATUSES[point.status].word}`;
}

export function slowestFirst(points: Point[]): Point[] {
  return points.toSorted(
    (a, b) =>
      (a.hz ?? 0) - (b.hz ?? 0) ||
      (a.peakKBps[0] ?? 0) - (b.peakKBps[0] ?? 0) ||
      (a.level ?? 0) - (b.level ?? 0),
  );
}

/** The ids of the points whose fate or voltage the last step changed. */
export function changedIn({ previous }: OppFrame, { devices, points }: TableView): Set<string> {
  const before = previous?.views.find((view) => view.devices.includes(devices[0]))?.points ?? points;
  const state = ({ status, voltage }: Point): string => `${status} ${voltage?.uv}`;
  const states = new Map(before.map((point) => [point.id, state(point)]));
  return new Set(points.filter((point) => states.get(point.id) !== state(point)).map(({ id }) => id));
}
