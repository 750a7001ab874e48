<!-- @component Two panes with a handle between them. On a narrow screen they simply stack. -->
<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    direction: 'horizontal' | 'vertical';
    /** The first pane's share at the start, in per cent. */
    share: number;
    first: Snippet;
    second: Snippet;
  }

  const { label, direction, share, first, second }: Props = $props();
</script>

<div class="split">
  <PaneGroup {direction}>
    <Pane defaultSize={share} minSize={15}>{@render first()}</Pane>
    <PaneResizer class="handle {direction}" aria-label={label} aria-valuenow={share} />
    <Pane defaultSize={100 - share} minSize={15}>{@render second()}</Pane>
  </PaneGroup>
</div>

<style>
  .split {
    height: 100%;
    min-height: 0;
  }

  .split :global(.handle) {
    position: relative;
    z-index: 1;
    flex: 0 0 1px;
    background: var(--line);
  }

  .split :global(.handle::after) {
    content: '';
    position: absolute;
    inset: 0 -4px;
  }

  .split :global(.handle.vertical::after) {
    inset: -4px 0;
  }

  .split :global(.handle:hover) {
    background: var(--accent);
  }

  /* The library lays its panes out with inline styles. */
  @media (width < 50rem) {
    .split :global(:is([data-pane-group], [data-pane])) {
      display: block !important;
      overflow: visible !important;
    }

    .split :global(.handle) {
      display: none;
    }
  }
</style>
