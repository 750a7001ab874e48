<!-- @component A prompt for `v4l2-ctl` lines, under what the latest few printed. -->
<script lang="ts">
  import type { V4l2Snapshot } from '../../engines/v4l2/index.ts';
  import { submitted } from './calls.ts';
  import type { V4l2PanelProps } from './panels.ts';

  const { frame, act }: V4l2PanelProps = $props();
  const { terminal } = $derived(frame.snapshot);

  const RECALL: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

  let line: string = $state('');
  let linesBack = 0;
  let screen: HTMLElement;

  function suggestions({ modulators: [modulator], tuner, outputs, subdev }: V4l2Snapshot): string[] {
    const on = (node: { path: string } | undefined, option: string): string[] =>
      node ? [`-d ${node.path} ${option}`] : [];
    return [
      ...on(modulator, '--get-modulator'),
      ...on(tuner, '-T'),
      ...on(outputs, '--list-outputs'),
      ...on(subdev, '--list-subdev-mbus-codes'),
      ...on(subdev, '--get-subdev-fmt'),
      '--help',
    ];
  }

  function run(command: string): void {
    if (command.trim()) act({ method: 'ctl', args: [command.trim()] });
    [line, linesBack] = ['', 0];
  }

  function recall(event: KeyboardEvent): void {
    const move = RECALL[event.key];
    if (!move) return;
    event.preventDefault();
    linesBack = Math.min(Math.max(linesBack + move, 0), terminal.length);
    line = terminal[terminal.length - linesBack]?.line ?? '';
  }

  $effect(() => {
    if (terminal.length > 0) screen.scrollTop = screen.scrollHeight;
  });
</script>

<div class="terminal mono">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="screen" role="log" aria-label="What v4l2-ctl printed" tabindex="0" bind:this={screen}>
    {#each terminal as { number, line, stdout, stderr, exit } (number)}
      <p class="typed">$ {line}</p>
      <pre>{stdout}</pre>
      <pre class="failure">{stderr}{exit ? `[exit status ${exit}]` : ''}</pre>
    {/each}
  </div>
  <form onsubmit={submitted(() => run(line))}>
    <span aria-hidden="true">$</span>
    <input
      aria-label="A v4l2-ctl command"
      placeholder="v4l2-ctl …"
      autocapitalize="off"
      autocomplete="off"
      spellcheck="false"
      bind:value={line}
      onkeydown={recall}
    />
    <button class="button small">Enter</button>
  </form>
</div>
<div class="controls" role="group" aria-label="Commands to try">
  {#each suggestions(frame.snapshot) as options (options)}
    <button class="button small" onclick={() => run(`v4l2-ctl ${options}`)}>{options}</button>
  {/each}
</div>

<style>
  .terminal {
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--sunken);
    font-size: 0.7188rem;
  }

  .screen {
    max-height: 13rem;
    padding: 0.4rem 0.6rem 0;
    overflow-y: auto;
  }

  p,
  pre {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    tab-size: 2;
  }

  .typed,
  span {
    color: var(--accent);
    font-weight: 600;
  }

  .failure {
    color: var(--error);
  }

  form {
    display: flex;
    gap: 0.5em;
    align-items: center;
    padding: 0.25rem 0.4rem 0.4rem 0.6rem;
  }

  input {
    flex: 1;
    min-width: 0;
    padding: 0.25rem 0.35rem;
    border: 1px solid var(--line-strong);
    border-radius: 4px;
    background: var(--surface);
  }

  .controls {
    gap: 0.3rem;
    margin-top: 0.4rem;
  }

  .controls button {
    border-color: var(--line);
    font: 0.6875rem var(--font-mono);
  }
</style>
