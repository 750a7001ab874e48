<!-- @component One column for each kernel, side by side where there is room. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { XfsSnapshot } from '../../engines/xfs/index.ts';
  import type { XfsFrame } from './panels.ts';

  interface Props {
    frame: XfsFrame;
    /** Beside the kernel's name. */
    status?: Snippet<[snapshot: XfsSnapshot]>;
    /** `previous` is the snapshot itself for a kernel that this step did not touch. */
    children: Snippet<[snapshot: XfsSnapshot, previous: XfsSnapshot]>;
  }

  const { frame, status, children }: Props = $props();
</script>

<div class="peers">
  {#each frame.peers as { engine, snapshot } (engine)}
    <div class="peer" role="group" aria-label="Linux {snapshot.kernel}">
      <p><strong>Linux {snapshot.kernel}</strong> {@render status?.(snapshot)}</p>
      {@render children(snapshot, (engine === frame.step.engine && frame.previous) || snapshot)}
    </div>
  {/each}
</div>

<style>
  .peers {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 13.5rem), 1fr));
    gap: 0.5rem;
  }

  .peer {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.35rem;
    align-content: start;
    padding: 0.45rem 0.55rem 0.55rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  p {
    display: flex;
    flex-wrap: wrap;
    gap: 0.1rem 0.5rem;
    align-items: center;
    justify-content: space-between;
    font-size: 0.8125rem;
  }
</style>
