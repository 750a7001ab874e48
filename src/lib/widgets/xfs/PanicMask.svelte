<!-- @component panic_mask as bits, each with the fault that it turns into a crash. -->
<script lang="ts">
  import { PANIC_TAGS } from '../../engines/xfs/sysctl/table.ts';
  import { inHex } from '../../text/literal.ts';
  import { hex } from '../../text/phrases.ts';
  import BitField from '../parts/BitField.svelte';
  import type { XfsPanelProps } from './panels.ts';

  const { frame, act }: XfsPanelProps = $props();

  const mask: number = $derived(frame.snapshot.sysctls.panic_mask);
  const values: string = $derived(
    frame.peers.map(({ snapshot }) => `${hex(snapshot.sysctls.panic_mask)} on ${snapshot.kernel}`).join(', '),
  );

  const flip = (bit: number): void =>
    act({ method: 'sysctl', args: ['panic_mask', inHex(mask ^ (1 << bit))], peer: 'all' });
</script>

<BitField
  label="panic_mask"
  value={mask}
  previous={frame.previous?.sysctls.panic_mask}
  bits={PANIC_TAGS.length}
  fields={[{ name: 'panic_mask', shift: 0, width: PANIC_TAGS.length, shown: values }]}
  onflip={flip}
/>
<ol class="hint" start="0">
  {#each PANIC_TAGS as tag, bit (tag)}
    <li><code class:set={(mask >> bit) & 1}>{tag}</code></li>
  {/each}
</ol>

<style>
  ol {
    margin: 0.3rem 0 0;
    padding: 0;
    columns: 9rem;
    list-style-position: inside;
    font-size: 0.6875rem;
  }

  .set {
    color: var(--ink);
    font-weight: 700;
    text-decoration: underline;
  }
</style>
