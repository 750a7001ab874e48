<script lang="ts">
  import Meta from '$lib/site/chrome/Meta.svelte';
  import Island from '$lib/site/islands/Island.svelte';
  import Workbench from '$lib/workbench/Workbench.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<Meta
  title="Workbench"
  description="Script the kernel’s engines in TypeScript, step through the run, and share it as a link."
/>

<main id="main">
  <h1 class="visually-hidden">Workbench</h1>
  <noscript>
    <p class="prose" style="padding: 2rem">
      The workbench runs scripts in your browser, so it needs JavaScript. The topics’ pages do not.
    </p>
  </noscript>
  <Island
    name="Workbench"
    component={Workbench}
    props={{ groups: data.groups, samples: data.paste.samples, pasteLabel: data.paste.label }}
  />
</main>
