<!-- @component The options as chips, on their way through mount(8), the kernel's common code and XFS. -->
<script lang="ts">
  import type { OptionVerdict } from '../../engines/xfs/index.ts';
  import { VERDICT_TONES } from '../../engines/xfs/verdicts.ts';
  import { shortened } from '../../text/phrases.ts';
  import Icon from '../parts/Icon.svelte';
  import { type Chip, chipsOf, merged } from './chips.ts';
  import OptionsField from './OptionsField.svelte';
  import type { XfsPanelProps } from './panels.ts';
  import { mounting, optionsOf, remounting, unmounting } from './proposals.ts';

  const { frame, act }: XfsPanelProps = $props();

  const LANES: [reader: OptionVerdict['reader'], title: string, role: string][] = [
    ['mount', 'mount(8)', 'keeps'],
    ['flag', 'Kernel', 'gets as flags'],
    ['xfs', 'XFS', 'gets as data'],
  ];
  const WORST_FIRST: OptionVerdict['verdict'][] = ['refused', 'altered', 'ignored', 'deprecated'];

  const asked: string = $derived(optionsOf(frame.snapshot));
  let typed: string = $derived(asked);
  let picked: { step: number; position: number } | undefined = $state();

  const chips: Chip[] = $derived(chipsOf(frame));
  const isMounted: boolean = $derived(frame.peers.some(({ snapshot }) => snapshot.mounts.length > 0));
  const isRemounting: boolean = $derived(frame.snapshot.attempt?.action === 'remount' && isMounted);
  const isFstab: boolean = $derived(frame.snapshot.request?.fstabOptions !== undefined);
  const worst: Chip | undefined = $derived(
    WORST_FIRST.flatMap((bad) =>
      chips.filter(({ verdicts }) => verdicts.some(({ verdict }) => verdict === bad)),
    )[0],
  );
  const shown: Chip | undefined = $derived(
    picked?.step === frame.step.index
      ? chips[picked.position]
      : chips.some(({ isCurrent }) => isCurrent)
        ? undefined
        : worst,
  );

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    act((isRemounting ? remounting : mounting)(frame, typed));
  }
</script>

<form class="controls" {onsubmit}>
  <span class="mono prefix" aria-hidden="true">{isFstab ? 'fstab' : '-o'}</span>
  <OptionsField bind:value={typed} label={isFstab ? 'Options in the fstab' : 'Mount options'} />
  <div class="controls">
    <button class="button primary">{isRemounting ? 'Remount' : 'Mount'}</button>
    {#if isRemounting}
      <button type="button" class="button" onclick={() => act(mounting(frame, typed))}>Mount</button>
    {:else}
      <button
        type="button"
        class="button"
        disabled={!isMounted}
        onclick={() => act(remounting(frame, typed))}
      >
        Remount
      </button>
    {/if}
    <button type="button" class="button" disabled={!isMounted} onclick={() => act(unmounting(frame))}>
      Unmount
    </button>
  </div>
</form>

<div class="lanes">
  {#each LANES as [reader, title, role] (reader)}
    <div class="lane" role="group" aria-label="{title} {role}">
      <svg viewBox="0 0 12 12" aria-hidden="true"><circle cx="6" cy="6" r="4.5" /></svg>
      <p class="reader"><strong>{title}</strong> <span class="hint">{role}</span></p>
      <div class="chips">
        {#each chips.filter((chip) => chip.reader === reader) as chip (chip.position)}
          <button
            class="chip"
            class:current={chip.isCurrent}
            aria-pressed={chip === shown}
            onclick={() => (picked = { step: frame.step.index, position: chip.position })}
          >
            <code>{shortened(chip.option, 32)}</code>
            <span class="verdicts">
              {#each merged(chip.verdicts, 'verdict') as { verdict, label }, at (at)}
                {@const tone = VERDICT_TONES[verdict]}
                <span data-tone={tone}>
                  {#if tone !== 'neutral'}<Icon name={tone} />{/if}
                  {label}
                  {verdict}
                </span>
              {/each}
            </span>
          </button>
        {:else}
          <span class="hint">nothing</span>
        {/each}
      </div>
    </div>
  {/each}
</div>

<div class="reasons hint" aria-live="polite">
  {#each shown ? merged(shown.verdicts, 'reason') : [] as { reason, label }, at (at)}
    <p>
      {#if label}<strong>{label}</strong>{/if}
      {reason}
    </p>
  {:else}
    <p>
      {chips.length > 0
        ? 'Press a word to see the reason for its verdict.'
        : 'Type some options and press Mount.'}
    </p>
  {/each}
</div>

<style>
  form {
    position: relative;
  }

  .prefix {
    color: var(--muted);
  }

  .lanes {
    margin-block: 0.5rem 0.25rem;
  }

  .lane {
    position: relative;
    display: grid;
    grid-template-columns: 12px 4.9rem minmax(0, 1fr);
    gap: 0.5rem;
    align-items: start;
    padding-block: 0.25rem;
  }

  /* The rail down which the words travel. */
  .lane:not(:last-child)::before {
    position: absolute;
    inset: 1.2rem auto -0.5rem 5px;
    border-left: 2px solid var(--line-strong);
    content: '';
  }

  .lane > svg {
    margin-top: 0.25rem;
    fill: var(--surface);
    stroke: var(--muted);
    stroke-width: 2;
  }

  .reader {
    display: grid;
    font-size: 0.8125rem;
    line-height: 1.4;
  }

  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem;
    align-items: center;
    min-height: 2.45rem;
  }

  .chip {
    display: grid;
    max-width: 100%;
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    cursor: pointer;
  }

  .chip:hover,
  .chip[aria-pressed='true'] {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }

  .chip.current {
    border-color: var(--changed-line);
    background: var(--changed);
  }

  code {
    padding: 0.05rem 0.45rem;
    font-size: 0.7813rem;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .verdicts {
    display: flex;
    flex-wrap: wrap;
  }

  [data-tone] {
    flex: auto;
    padding: 0 0.4rem;
    background: var(--tone-soft);
    color: var(--tone);
    font-size: 0.6875rem;
    font-weight: 550;
    white-space: nowrap;
  }

  .reasons {
    min-height: 2.2rem;
    overflow-wrap: anywhere;
  }

  .reasons strong {
    color: var(--ink);
  }
</style>
