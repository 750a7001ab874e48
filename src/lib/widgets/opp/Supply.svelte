<!-- @component The regulator's limits, and whether the driver hands it to the OPP core. -->
<script lang="ts">
  import type { TableView } from '../../engines/opp/index.ts';
  import { volts } from '../../engines/opp/units.ts';
  import { call, readable, reprobe } from './calls.ts';
  import { choice } from './choice.svelte.ts';
  import type { OppPanelProps } from './panels.ts';
  import Picker from './Picker.svelte';
  import { Scale } from './scale.ts';

  const { frame, act }: OppPanelProps = $props();

  const NOTCH_UV = 12_500;
  const LIMITS = [
    { label: 'Upper limit', field: 'maxUv' },
    { label: 'Lower limit', field: 'minUv' },
  ] as const;

  const view: TableView = $derived(choice.view(frame));
  const { regulator, device } = $derived(view);
  const voltages: number[] = $derived(view.points.flatMap(({ voltage }) => voltage?.uv ?? []));
  const scale: Scale = $derived(new Scale(voltages.length > 0 ? voltages : [800_000, 1_400_000], 0.45));

  function limit(field: 'minUv' | 'maxUv', uv: number): void {
    if (!regulator) return;
    const value = field === 'maxUv' ? Math.max(uv, regulator.minUv) : Math.min(uv, regulator.maxUv);
    const change = {
      ...call(frame, view, 'limitRegulator'),
      args: [regulator.name, { [field]: readable(value) }],
    };
    act(device.binding ? [change, reprobe(frame, view)] : change, field);
  }

  function handOver(isHanded: boolean): void {
    const supplies = device.likely.supplies ?? [device.supplies[0].name];
    act(reprobe(frame, view, { supplies: isHanded ? supplies : undefined }));
  }
</script>

<Picker {frame} />
{#if regulator}
  {#each LIMITS as { label, field } (field)}
    <label class="limit">
      <span>{label}</span>
      <input
        type="range"
        min={Math.floor(scale.low / NOTCH_UV) * NOTCH_UV}
        max={Math.ceil(scale.high / NOTCH_UV) * NOTCH_UV}
        step={NOTCH_UV}
        value={regulator[field]}
        aria-label="{label} of {regulator.name}"
        aria-valuetext={volts(regulator[field])}
        oninput={({ currentTarget }) => limit(field, currentTarget.valueAsNumber)}
      />
      <strong>{volts(regulator[field])}</strong>
    </label>
  {/each}
  {#if device.binding && device.supplies.length > 0}
    <div class="controls">
      <label>
        <input
          type="checkbox"
          checked={!!view.table?.config.supplies}
          onchange={({ currentTarget }) => handOver(currentTarget.checked)}
        />
        <span>The driver hands {regulator.name} to the OPP core</span>
      </label>
    </div>
  {/if}
{:else}
  <p class="hint">The tree gives {view.devices[0]} no regulator.</p>
{/if}

<style>
  .limit {
    display: grid;
    grid-template-columns: 5rem 1fr 4.2rem;
    gap: 0.5rem;
    align-items: center;
    font-size: 0.8125rem;
  }

  .limit span {
    color: var(--muted);
  }

  .limit input {
    min-width: 0;
    height: 1.6rem;
    margin: 0;
  }

  strong {
    font-weight: 600;
    text-align: right;
  }

  .controls {
    margin-top: 0.3rem;
    overflow-wrap: anywhere;
  }
</style>
