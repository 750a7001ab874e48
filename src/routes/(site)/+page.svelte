<script lang="ts">
  import Meta from '$lib/site/chrome/Meta.svelte';
  import Home from '$lib/site/home/Home.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<Meta
  description="Linux kernel documentation that runs: the fm10k mailbox, OPP tables, V4L2 and XFS mount options."
/>

<Home {...data} />
