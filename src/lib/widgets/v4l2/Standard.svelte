<!-- @component Buttons that set the video standard. -->
<script lang="ts">
  import { V4L2_STD_NTSC, V4L2_STD_PAL, V4L2_STD_SECAM } from '../../engines/v4l2/constants/outputs.ts';
  import { VIDIOC_S_STD } from '../../engines/v4l2/constants/requests.ts';
  import { type Caller, callOn, named } from './calls.ts';

  const { frame, act }: Caller = $props();
  const { path, std, entries, current } = $derived(frame.snapshot.outputs!);
</script>

<span class="controls" role="group" aria-label="Video standard">
  <span class="hint">Standard</span>
  {#each Object.entries({ V4L2_STD_PAL, V4L2_STD_NTSC, V4L2_STD_SECAM }) as [name, bits] (name)}
    <button
      class="button small"
      aria-pressed={(std & bits & entries[current].std) !== 0}
      onclick={() => callOn({ frame, act }, path, [[{ VIDIOC_S_STD }, { value: named({ [name]: bits }) }]])}
    >
      {name.split('_').at(-1)}
    </button>
  {/each}
</span>
