<script lang="ts">
  import '$lib/site/styles/tokens.css';
  import '$lib/site/styles/base.css';
  import '$lib/site/styles/controls.css';
  import '$lib/site/styles/prose.css';
  import type { LayoutProps } from './$types';

  const { children }: LayoutProps = $props();
</script>

{@render children()}
