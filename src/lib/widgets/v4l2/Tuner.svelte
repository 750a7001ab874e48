<script lang="ts">
  import Dials from './Dials.svelte';
  import type { V4l2PanelProps } from './panels.ts';

  const props: V4l2PanelProps = $props();
</script>

<Dials {...props} isTuner />
