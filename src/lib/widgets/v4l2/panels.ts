import type { V4l2Detail, V4l2Snapshot } from '../../engines/v4l2/index.ts';
import type { Panel, PanelProps } from '../panel.ts';
import { FORMERLY_RESERVED } from './former-layouts.ts';

export type V4l2PanelProps = PanelProps<V4l2Snapshot, V4l2Detail>;

export const panels: Panel<V4l2Snapshot, V4l2Detail>[] = [
  {
    id: 'dial',
    title: 'The modulator',
    load: () => import('./Dials.svelte'),
    applies: ({ snapshot }) => snapshot.modulators.length > 0,
  },
  {
    id: 'tuner',
    title: 'The tuner',
    load: () => import('./Tuner.svelte'),
    applies: ({ snapshot }) => !!snapshot.tuner,
  },
  {
    id: 'reception',
    title: 'What the receiver hears',
    load: () => import('./Reception.svelte'),
    applies: ({ snapshot }) => !!snapshot.tuner,
  },
  {
    id: 'multiplex',
    title: 'The FM signal',
    load: () => import('./Multiplex.svelte'),
    applies: ({ snapshot }) => !!snapshot.modulators[0]?.path.includes('/radio'),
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
    applies: ({ snapshot }) => !!snapshot.outputs,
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
