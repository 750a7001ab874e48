import type { V4l2Detail, V4l2Snapshot } from '../../engines/v4l2/index.ts';
import type { Panel, PanelProps } from '../panel.ts';
import { FORMERLY_RESERVED } from './former-layouts.ts';

export type V4l2PanelProps = PanelProps<V4l2Snapshot, V4l2Detail>;

/** Whether the scenario has anything to do with a node. One that has opened none may be about any. */
export function isInUse({ handles }: V4l2Snapshot, path: string | undefined): boolean {
  return path !== undefined && (handles.length === 0 || handles.some((handle) => handle.path === path));
}

export const panels: Panel<V4l2Snapshot, V4l2Detail>[] = [
  {
    id: 'dial',
    title: 'Tuning',
    load: () => import('./Dials.svelte'),
    applies: ({ snapshot }) =>
      [...snapshot.modulators, snapshot.tuner].some((dial) => isInUse(snapshot, dial?.path)),
  },
  {
    id: 'reception',
    title: 'What the receiver hears',
    load: () => import('./Reception.svelte'),
    applies: ({ snapshot }) => isInUse(snapshot, snapshot.tuner?.path),
  },
  {
    id: 'multiplex',
    title: 'The FM signal',
    load: () => import('./Multiplex.svelte'),
    applies: ({ snapshot }) =>
      !!snapshot.modulators[0]?.path.includes('/radio') && isInUse(snapshot, snapshot.modulators[0].path),
  },
  {
    id: 'routing',
    title: 'Audio routing',
    load: () => import('./Routing.svelte'),
    applies: ({ snapshot }) => !!snapshot.modulators[0]?.audio,
  },
  {
    id: 'outputs',
    title: 'The back panel',
    load: () => import('./Outputs.svelte'),
    applies: ({ snapshot }) => isInUse(snapshot, snapshot.outputs?.path),
  },
  {
    id: 'sizes',
    title: 'Frame sizes',
    load: () => import('./Sizes.svelte'),
    applies: ({ snapshot }) => !!snapshot.subdev,
  },
  {
    id: 'intervals',
    title: 'Frame intervals',
    load: () => import('./Intervals.svelte'),
    applies: ({ snapshot }) => !!snapshot.subdev?.timing,
  },
  { id: 'struct', title: 'The latest ioctl', load: () => import('./Struct.svelte') },
  { id: 'terminal', title: 'Terminal', load: () => import('./Terminal.svelte') },
  {
    id: 'layouts',
    title: 'Old and new layout',
    load: () => import('./Layouts.svelte'),
    applies: ({ snapshot }) => (snapshot.call?.struct ?? '') in FORMERLY_RESERVED,
  },
];
