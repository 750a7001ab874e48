<!-- @component The latest struct's bytes, read with today's layout or with an older one. -->
<script lang="ts">
  import type { CallView, FieldView, Reading } from '../../engines/v4l2/snapshot.ts';
  import { listed } from '../../text/phrases.ts';
  import Fields from './Fields.svelte';
  import { FORMERLY_RESERVED } from './former-layouts.ts';
  import type { V4l2PanelProps } from './panels.ts';

  const { frame }: V4l2PanelProps = $props();
  const call: CallView = $derived(frame.snapshot.call!);
  const [year, ...added] = $derived(FORMERLY_RESERVED[call.struct]);
  let isOld: boolean = $state(false);

  function wordsFrom(bytes: number[], offset: number): Reading {
    return { text: new Uint32Array(Uint8Array.from(bytes.slice(offset)).buffer).join(', '), names: [] };
  }

  const older: CallView = $derived.by(() => {
    const first = call.fields.findIndex(({ name }) => name === added[0]);
    const { offset } = call.fields[first];
    const size = call.after.length - offset;
    const [before, after] = [wordsFrom(call.before, offset), wordsFrom(call.after, offset)];
    const reserved: FieldView = {
      name: `reserved[${size / 4}]`,
      offset,
      size,
      filledBy: 'nobody',
      before,
      after,
    };
    return { ...call, fields: [...call.fields.slice(0, first), reserved] };
  });
</script>

<div class="controls">
  <button class="button small" aria-pressed={isOld} onclick={() => (isOld = true)}>As in {year}</button>
  <button class="button small" aria-pressed={!isOld} onclick={() => (isOld = false)}>As in Linux 6.12</button>
  <code>struct {call.struct}</code>
</div>
<Fields call={isOld ? older : call} />
<p class="hint">
  The same {call.after.length} bytes either way. In {year}, {listed(added)} still belonged to reserved.
</p>

<style>
  code {
    font-size: 0.75rem;
  }

  p {
    margin-top: 0.4rem;
  }
</style>
