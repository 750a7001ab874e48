import type { OppDetail, OppSnapshot, TableView } from '../../engines/opp/index.ts';
import type { Frame } from '../../runtime/timeline.ts';
import type { Panel, PanelProps } from '../panel.ts';

export type OppFrame = Frame<OppSnapshot, OppDetail>;
export type OppPanelProps = PanelProps<OppSnapshot, OppDetail>;

const anyView =
  (fits: (view: TableView) => boolean) =>
  ({ snapshot }: OppFrame): boolean =>
    snapshot.views.some(fits);

const always = anyView(() => true);
const hasRates = anyView(({ points }) => points.some(({ hz }) => hz));

export const panels: Panel<OppSnapshot, OppDetail>[] = [
  { id: 'plot', title: 'Voltage against frequency', load: () => import('./Plot.svelte'), applies: always },
  {
    id: 'kernels',
    title: 'The two kernels',
    load: () => import('./Kernels.svelte'),
    applies: (frame) => always(frame) && frame.peers.length > 1,
  },
  {
    id: 'chip',
    title: 'The chip',
    load: () => import('./Chip.svelte'),
    applies: anyView(({ device }) => device.hwLevels > 0 || device.propNames.length > 0),
  },
  {
    id: 'supply',
    title: 'The regulator',
    load: () => import('./Supply.svelte'),
    applies: anyView(({ regulator }) => regulator !== null),
  },
  { id: 'rate', title: 'Changing rate', load: () => import('./Rate.svelte'), applies: hasRates },
  { id: 'search', title: 'Floor and ceiling', load: () => import('./Search.svelte'), applies: hasRates },
  { id: 'table', title: 'Every OPP and its fate', load: () => import('./Table.svelte'), applies: always },
  { id: 'lifetime', title: 'Devices and tables', load: () => import('./Lifetime.svelte'), applies: always },
];
