import type { MailboxDetail, MailboxSnapshot } from '../../engines/mailbox/index.ts';
import type { Panel, PanelProps } from '../panel.ts';

export type MailboxPanelProps = PanelProps<MailboxSnapshot, MailboxDetail>;

export const panels: Panel<MailboxSnapshot, MailboxDetail>[] = [
  { id: 'link', title: 'The link', load: () => import('./Link.svelte') },
  { id: 'sequence', title: 'Headers in order', load: () => import('./Sequence.svelte') },
  { id: 'states', title: 'States', load: () => import('./States.svelte') },
  { id: 'headers', title: 'The two headers', load: () => import('./Headers.svelte') },
  {
    id: 'crc',
    title: 'Running CRCs',
    load: () => import('./Crcs.svelte'),
    applies: ({ snapshot }) => snapshot.link === 'pfvf',
  },
  { id: 'message', title: 'The latest message', load: () => import('./Message.svelte') },
  { id: 'controls', title: 'Calls and faults', load: () => import('./Controls.svelte') },
  { id: 'registers', title: 'Registers', load: () => import('./Registers.svelte') },
  { id: 'counters', title: 'Counters', load: () => import('./Counters.svelte') },
];
