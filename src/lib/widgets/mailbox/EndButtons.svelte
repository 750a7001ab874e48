<script lang="ts">
  import type { EndSnapshot } from '../../engines/mailbox/index.ts';
  import { titleOf } from './fields.ts';
  import type { MailboxPanelProps } from './panels.ts';

  const { end, act }: { end: EndSnapshot; act: MailboxPanelProps['act'] } = $props();

  const calls: [label: string, method: string, ...args: unknown[]][] = $derived([
    end.info.state === 'CLOSED' ? ['Connect', 'connect'] : ['Disconnect', 'disconnect', { peerRuns: true }],
    ['Send', 'send', { id: 1, payload: [1, 2, 3] }],
    ['Process', 'process'],
  ]);
</script>

<div class="controls">
  {#each calls as [label, method, ...args], at (at)}
    <button
      class="button small"
      aria-label="{label} ({titleOf(end)})"
      onclick={() => act({ method, args: [end.name, ...args], play: method === 'disconnect' })}
    >
      {label}
    </button>
  {/each}
</div>

<style>
  div {
    gap: 0.25rem;
  }
</style>
