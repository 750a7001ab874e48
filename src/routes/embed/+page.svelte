<script lang="ts">
  import Meta from '$lib/site/chrome/Meta.svelte';
  import Island from '$lib/site/islands/Island.svelte';
  import Embed from '$lib/workbench/Embed.svelte';
</script>

<Meta title="Embedded scenario" description="A scenario’s widget and timeline, for an iframe." />

<main><Island name="Embed" component={Embed} props={{}} /></main>
