<!-- @component For each direction, the sender's and the receiver's running CRC. -->
<script lang="ts">
  import { hex } from '../../text/phrases.ts';
  import Figure from '../parts/Figure.svelte';
  import { titleOf } from './fields.ts';
  import type { MailboxPanelProps } from './panels.ts';

  const { frame }: MailboxPanelProps = $props();
  const { ends } = $derived(frame.snapshot);

  const BOX = 62;
</script>

<div>
  {#each ends as sender, side (sender.name)}
    {@const receiver = ends[1 - side]}
    {@const agree = sender.info.local === receiver.info.remote}
    {@const verdict = agree ? 'in step' : sender.info.tail_len > 0 ? 'not acknowledged' : 'out of step'}
    {@const boxes = [
      {
        name: `${titleOf(sender)} local`,
        now: sender.info.local,
        before: frame.previous?.ends[side].info.local,
      },
      {
        name: `${titleOf(receiver)} remote`,
        now: receiver.info.remote,
        before: frame.previous?.ends[1 - side].info.remote,
      },
    ]}
    <Figure
      label="{boxes.map(({ name, now }) => `${name} ${hex(now, 4)}`).join(', ')}: {verdict}"
      height={42}
      usualWidth={268}
    >
      {#snippet children(width)}
        {#each boxes as { name, now, before = now }, at (name)}
          <g transform="translate({at * (width - BOX - 1)} 0)">
            <text class="label" x={BOX / 2} y="10">{name}</text>
            <rect class:fresh={now !== before} x="0.5" y="15.5" width={BOX} height="24" rx="4" />
            <text class="mono" x={BOX / 2} y="32">{hex(now, 4)}</text>
          </g>
        {/each}
        <g class="wire" data-tone={agree ? 'good' : 'warning'}>
          <path d="M{BOX + 5} 30H{width - BOX - 6}m-6-4 6 4-6 4" />
          <text x={width / 2} y="23">{agree ? '=' : '≠'} {verdict}</text>
        </g>
      {/snippet}
    </Figure>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(250px, 1fr));
    gap: 0.5rem 1.5rem;
  }

  text {
    text-anchor: middle;
  }

  rect {
    fill: var(--sunken);
    stroke: var(--line-strong);
  }

  .fresh {
    fill: var(--changed);
    stroke: var(--changed-line);
  }

  .wire path {
    fill: none;
    stroke: var(--tone);
  }

  .wire text {
    fill: var(--tone);
    font-size: 11px;
    font-weight: 550;
  }
</style>
