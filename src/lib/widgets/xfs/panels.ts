import type { XfsDetail, XfsSnapshot } from '../../engines/xfs/index.ts';
import type { Panel, PanelProps } from '../panel.ts';

export type XfsPanelProps = PanelProps<XfsSnapshot, XfsDetail>;
export type XfsFrame = XfsPanelProps['frame'];

export const panels: Panel<XfsSnapshot, XfsDetail>[] = [
  { id: 'options', title: 'Who reads which word', load: () => import('./Options.svelte') },
  { id: 'kernels', title: 'What each kernel does', load: () => import('./Kernels.svelte') },
  { id: 'disk', title: 'The disk', load: () => import('./Disk.svelte') },
  {
    id: 'stripe',
    title: 'The stripe',
    load: () => import('./Stripe.svelte'),
    applies: ({ snapshot }) => snapshot.disk.sunit > 0,
  },
  { id: 'log', title: 'Log buffers', load: () => import('./LogBuffers.svelte') },
  { id: 'allocation', title: 'Allocation', load: () => import('./Allocation.svelte') },
  { id: 'new-file', title: 'A new file', load: () => import('./NewFile.svelte') },
  { id: 'sysctls', title: 'Sysctls', load: () => import('./Sysctls.svelte') },
  { id: 'panic-mask', title: 'panic_mask', load: () => import('./PanicMask.svelte') },
];
