<!-- @component Ways to set a modulator's `txsubchans`: the usual arrangements, or any bits at all. -->
<script lang="ts">
  import {
    V4L2_TUNER_SUB_LANG1,
    V4L2_TUNER_SUB_MONO,
    V4L2_TUNER_SUB_RDS,
    V4L2_TUNER_SUB_SAP,
    V4L2_TUNER_SUB_STEREO,
  } from '../../engines/v4l2/constants/radio.ts';
  import { VIDIOC_S_MODULATOR } from '../../engines/v4l2/constants/requests.ts';
  import { type Caller, callOn, named, submitted } from './calls.ts';

  const { frame, act, arrangements }: Caller & { arrangements: Record<string, number> } = $props();
  const { path, txsubchans } = $derived(frame.snapshot.modulators[0]);

  const BITS = Object.entries({
    V4L2_TUNER_SUB_MONO,
    V4L2_TUNER_SUB_STEREO,
    V4L2_TUNER_SUB_SAP,
    V4L2_TUNER_SUB_LANG1,
    V4L2_TUNER_SUB_RDS,
  });

  let draft: number = $derived(txsubchans);

  function send(bits: number): void {
    const spelling = named(Object.fromEntries(BITS.filter(([, bit]) => bits & bit)));
    callOn({ frame, act }, path, [[{ VIDIOC_S_MODULATOR }, { txsubchans: spelling }]]);
  }
</script>

<div class="controls" role="group" aria-label="Arrangements">
  {#each Object.entries(arrangements) as [label, bits] (label)}
    <button class="button small" aria-pressed={bits === txsubchans} onclick={() => send(bits)}>
      {label}
    </button>
  {/each}
</div>
<form class="controls" aria-label="Any bits" onsubmit={submitted(() => send(draft))}>
  {#each BITS as [name, bit] (name)}
    <label>
      <input type="checkbox" checked={!!(draft & bit)} onchange={() => (draft ^= bit)} />{name
        .split('_')
        .at(-1)}
    </label>
  {/each}
  <button class="button small">Set 0x{draft.toString(16)}</button>
</form>

<style>
  .controls {
    margin-top: 0.45rem;
  }

  input {
    margin: 0;
  }
</style>
