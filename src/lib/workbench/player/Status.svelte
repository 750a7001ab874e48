<!-- @component Whatever stands between the reader and the next step: a slow run, an error or a held click. -->
<script lang="ts">
  import type { Place } from '../../text/errors.ts';
  import { shortened } from '../../text/phrases.ts';
  import Notice from './Notice.svelte';
  import type { Player } from './player.svelte.ts';

  const { player, reveal }: { player: Player; reveal?: (place: Place) => void } = $props();
  const { problem } = $derived(player.outcome);
  const { clickResult, heldClick } = $derived(player);

  const KINDS = { syntax: 'Syntax error', error: 'Error', expect: 'Failed expect', limit: 'Limit' } as const;
</script>

<div class="status">
  {#if player.activity === 'slow'}
    <Notice text="Running…">
      <progress aria-label="Running"></progress>
      <button class="button small" onclick={() => player.stop()}>Stop</button>
    </Notice>
  {:else if problem}
    {@const where = problem.line && !problem.file ? ` on line ${problem.line}` : ''}
    <Notice tone="error" text="{KINDS[problem.kind]}{where}: {shortened(problem.message, 1200)}">
      {#if reveal && problem.line}<button class="button small" onclick={() => reveal(problem)}>
          Show the line
        </button>{/if}
    </Notice>
  {/if}
  {#if heldClick}
    {@const why = player.playhead.isAtEnd ? 'The script stops early.' : 'You are looking at an earlier step.'}
    <Notice
      tone="warning"
      text="{why} A branch turns the lines that have not finished by this step into comments, and goes on from there."
    >
      <button
        class="button small primary"
        onclick={() => player.resolveHeldClick('branch')}
        {@attach (button) => button.focus()}
      >
        Branch here
      </button>
      {#if !problem}<button class="button small" onclick={() => player.resolveHeldClick('append')}>
          Add at the end
        </button>{/if}
      <button class="button small quiet" onclick={() => player.resolveHeldClick('cancel')}>Cancel</button>
    </Notice>
  {:else if clickResult && 'error' in clickResult}
    <Notice tone="error" text={clickResult.error} />
  {/if}
</div>

<style>
  .status {
    display: grid;
    gap: 0.4rem;
  }

  .status:has(:global(.notice)) {
    margin-bottom: 0.4rem;
  }
</style>
