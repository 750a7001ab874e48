<!-- @component Voltage against frequency, and the reason for each point that is missing. -->
<script lang="ts">
  import Chart from './Chart.svelte';
  import Details from './Details.svelte';
  import type { OppPanelProps } from './panels.ts';
  import { isMissing } from './points.ts';

  const panel: OppPanelProps = $props();
</script>

<Details {...panel} label="Missing OPPs" height="11rem" lists={isMissing}>
  {#snippet children(shown)}<Chart {...shown} />{/snippet}
</Details>
