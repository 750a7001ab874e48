<script lang="ts">
  import Header from '$lib/site/chrome/Header.svelte';
  import type { LayoutProps } from './$types';

  const { data, children }: LayoutProps = $props();
</script>

<Header sections={data.sections} />
{@render children()}
