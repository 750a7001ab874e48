<!-- @component The kernels side by side: the outcome, /proc/mounts and the log. -->
<script lang="ts">
  import type { XfsSnapshot } from '../../engines/xfs/index.ts';
  import KernelLog from '../parts/KernelLog.svelte';
  import Outcome from './Outcome.svelte';
  import type { XfsPanelProps } from './panels.ts';
  import Peers from './Peers.svelte';

  const { frame }: XfsPanelProps = $props();

  const wordsAt = ({ mounts }: XfsSnapshot, at: string): string[] | undefined =>
    mounts.find((mount) => mount.at === at)?.options?.split(',');
  const isUnique = (word: string, at: string): boolean =>
    frame.peers.some(({ snapshot }) => wordsAt(snapshot, at)?.includes(word) === false);
  const anyUnique: boolean = $derived(
    frame.peers.some(({ snapshot }) =>
      snapshot.mounts.some(({ at }) => wordsAt(snapshot, at)?.some((word) => isUnique(word, at))),
    ),
  );
</script>

<Peers {frame}>
  {#snippet status(snapshot)}<Outcome {snapshot} />{/snippet}
  {#snippet children(snapshot, previous)}
    {#each snapshot.mounts as { at } (at)}
      <p class="mono options">
        <span class="hint">/proc/mounts{snapshot.mounts.length > 1 ? `, ${at}` : ''}</span>
        {#each wordsAt(snapshot, at) ?? [] as word, index (index)}{#if index > 0},<wbr />{/if}<span
            class:changed={!wordsAt(previous, at)?.includes(word)}
            class:unique={isUnique(word, at)}
          >
            {word}
          </span>{/each}
      </p>
    {/each}
    {#if snapshot.attempt?.stderr}
      <p class="mono options">
        <span class="hint">mount(8) says</span>{snapshot.attempt.stderr.split('\n       ')[0]}
      </p>
    {/if}
    <div>
      <span class="hint">Kernel log</span>
      <KernelLog lines={snapshot.attempt?.log ?? []} empty="Nothing is logged." />
    </div>
  {/snippet}
</Peers>
{#if anyUnique}<p class="hint key">
    A <span class="unique">word like this</span> is printed by one kernel only.
  </p>{/if}

<style>
  .options {
    font-size: 0.7188rem;
    overflow-wrap: anywhere;
  }

  span.hint {
    display: block;
  }

  .unique {
    font-weight: 700;
    text-decoration: underline dotted;
    text-underline-offset: 0.2em;
  }

  .key {
    margin-top: 0.3rem;
  }
</style>
