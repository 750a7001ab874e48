<script lang="ts">
  import Badge from '../parts/Badge.svelte';
  import { seriesOf } from '../parts/series.ts';
  import EndButtons from './EndButtons.svelte';
  import { titleOf } from './fields.ts';
  import Fifo from './Fifo.svelte';
  import type { MailboxPanelProps } from './panels.ts';

  const { frame, act, side }: Pick<MailboxPanelProps, 'frame' | 'act'> & { side: number } = $props();

  const DELIVERIES_SHOWN = 4;

  const end = $derived(frame.snapshot.ends[side]);
  const before = $derived(frame.previous?.ends[side] ?? end);
  const { state } = $derived(end.info);
  const latest = $derived(end.delivered.latest.slice(-DELIVERIES_SHOWN));
</script>

<div class="end" class:lower={side === 1} class:acting={frame.step.detail?.end === end.name}>
  <div class="head">
    <strong>{titleOf(end)}</strong>
    <span class="state" class:changed={state !== before.info.state}>
      <Badge tone={state === 'OPEN' ? 'good' : 'neutral'}>{state}</Badge>
    </span>
    {#each ['REQ', 'ACK'] as const as bell (bell)}
      {@const isPending = end.pending.includes(bell)}
      <span class="bell" class:pending={isPending} title="{bell} doorbell">
        {bell}<span class="visually-hidden"> {isPending ? 'pending' : 'not pending'}</span>
      </span>
    {/each}
    <div class="buttons"><EndButtons {end} {act} /></div>
  </div>
  <div class="fifos">
    <div style:order={side}>
      <Fifo name="Tx" owner={titleOf(end)} fifo={end.tx} before={before.tx}>
        {#if end.stats.tx_dropped > 0}
          <span class="dropped" class:changed={end.stats.tx_dropped !== before.stats.tx_dropped}>
            {end.stats.tx_dropped} dropped
          </span>
        {/if}
      </Fifo>
    </div>
    <div>
      <Fifo name="Rx" owner={titleOf(end)} fifo={end.rx} before={before.rx}>
        {#if latest.length > 0}
          <span class:changed={end.delivered.count !== before.delivered.count}>delivered</span>
          {#each latest as { number, damaged }, at (at)}
            <span class="delivery" data-series={seriesOf(number)}>#{number || '?'}{damaged ? '✗' : ''}</span>
          {/each}
        {/if}
      </Fifo>
    </div>
  </div>
</div>

<style>
  .end {
    display: flex;
    flex-direction: column;
    gap: 0.3rem;
    padding: 0.45rem 0.6rem;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--page);
  }

  .lower {
    flex-direction: column-reverse;
  }

  .acting {
    border-color: var(--accent);
  }

  .head {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem 0.5rem;
    align-items: center;
  }

  .state {
    display: flex;
    padding: 2px;
    border-radius: 1rem;
  }

  .buttons {
    margin-left: auto;
  }

  .bell {
    position: relative;
    color: var(--muted);
    font-size: 0.6875rem;
  }

  .bell::before {
    content: '';
    display: inline-block;
    width: 0.55rem;
    height: 0.55rem;
    margin-right: 0.2rem;
    border: 1px solid var(--line-strong);
    border-radius: 50%;
    vertical-align: -0.03rem;
  }

  .pending {
    color: var(--accent);
    font-weight: 700;
  }

  .pending::before {
    border-color: var(--accent);
    background: var(--accent);
    box-shadow: 0 0 0 3px var(--accent-soft);
  }

  .fifos {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--lane-gap);
    align-items: end;
  }

  .dropped {
    color: var(--error);
    font-weight: 600;
  }

  .delivery {
    padding-inline: 0.2rem;
    border-radius: 3px;
    background: var(--tone-soft);
    color: var(--tone);
    font-weight: 650;
  }
</style>
