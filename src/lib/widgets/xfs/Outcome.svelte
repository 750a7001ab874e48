<!-- @component How a kernel's latest mount, remount or unmount went. -->
<script lang="ts">
  import type { Tone } from '../../engines/engine.ts';
  import type { XfsSnapshot } from '../../engines/xfs/index.ts';
  import Badge from '../parts/Badge.svelte';

  const { snapshot }: { snapshot: XfsSnapshot } = $props();

  function outcomeOf({ attempt, mounts: [mount] }: XfsSnapshot): [Tone, string] {
    if (attempt && attempt.errno === undefined) return ['neutral', `${attempt.action} under way`];
    if (attempt?.errno) return ['error', `${attempt.action}: ${attempt.errno}`];
    if (!mount) return ['neutral', 'not mounted'];
    if (mount.blksize === undefined) return ['error', 'shut down'];
    return ['good', mount.options?.startsWith('ro') ? 'mounted read-only' : 'mounted'];
  }

  const [tone, text] = $derived(outcomeOf(snapshot));
</script>

<Badge {tone}>{text}</Badge>
