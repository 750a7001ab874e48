<!-- @component A struct as bytes and as fields. Pointing at either lights up the other. -->
<script lang="ts">
  import type { CallView, FieldView } from '../../engines/v4l2/snapshot.ts';
  import { hexDigits } from '../../text/phrases.ts';
  import Figure from '../parts/Figure.svelte';

  const { call, moment = 'after' }: { call: CallView; moment?: 'before' | 'after' } = $props();

  const FILLERS = {
    application: { series: 1, word: 'you' },
    driver: { series: 2, word: 'driver' },
    both: { series: 3, word: 'both' },
    nobody: { series: 0, word: 'zero' },
  };
  const [MARGIN, ROW] = [20, 19];

  let pointed: string | undefined = $state();
  const bytes: number[] = $derived(call[moment]);
  const perRow = (width: number): number => (width < 290 ? 8 : 16);
  const fieldAt = (at: number): FieldView => call.fields.findLast(({ offset }) => offset <= at)!;
  const isFresh = (at: number): boolean => bytes[at] !== call.before[at];

  /** The constants without the prefix that their family shares. */
  const brief = (name: string): string =>
    name.replace(
      /^(MEDIA_BUS_FMT|V4L2_(\w*?(CAP|SUB|MODE|TYPE|FORMAT|FLAG|FUNC|ENC|MODULATION)(?=_)|[A-Z]+))_/,
      '',
    );
</script>

<div class="struct">
  <Figure
    label="The {bytes.length} bytes {moment} the call"
    usualWidth={190}
    height={(width) => Math.ceil(bytes.length / perRow(width)) * ROW}
  >
    {#snippet children(width)}
      {@const columns = perRow(width)}
      {@const size = (width - MARGIN) / columns}
      {#each bytes as byte, at (at)}
        {@const { name, offset, filledBy } = fieldAt(at)}
        {@const [x, y] = [MARGIN + (at % columns) * size, Math.floor(at / columns) * ROW]}
        {@const gap = at === offset ? 2 : 0}
        {#if at % columns === 0}<text class="label offset" x={MARGIN - 3} y={y + 12}>{at}</text>{/if}
        <g
          role="presentation"
          data-series={FILLERS[filledBy].series}
          class:pointed={name === pointed}
          class:fresh={isFresh(at)}
          onpointerenter={() => (pointed = name)}
        >
          <rect x={x + gap} {y} width={size - gap + 0.3} height={ROW - 2} />
          <text class="mono" class:zero={byte === 0} x={x + size / 2 + 1} y={y + 12.5}>
            {hexDigits(byte, 2)}
          </text>
        </g>
      {/each}
    {/snippet}
  </Figure>
  <div>
    {#each call.fields as field (field.name)}
      {@const { text, names, meaning } = field[moment]}
      {@const point = (): string => (pointed = field.name)}
      <button
        class:pointed={field.name === pointed}
        data-series={FILLERS[field.filledBy].series}
        onpointerenter={point}
        onfocus={point}
      >
        <span class="filler" title="Who fills it in">{FILLERS[field.filledBy].word}</span>
        <code>{field.name}</code>
        <span class="value">
          <code class:changed={text !== field.before.text}>{text}</code>
          {#if meaning || names.length > 0}<span class="hint">
              ({meaning ?? names.map(brief).join(' | ')})
            </span>{/if}
        </span>
      </button>
    {/each}
  </div>
</div>

<style>
  .struct {
    display: grid;
    gap: 0.5rem 0.75rem;
    align-items: start;
    margin-top: 0.4rem;
  }

  @container (width >= 30rem) {
    .struct {
      grid-template-columns: 190px minmax(0, 1fr);
    }
  }

  rect {
    fill: var(--tone-soft);
  }

  g text {
    font-size: 10.5px;
    text-anchor: middle;
  }

  .zero {
    fill: var(--muted);
  }

  text.offset {
    font-size: 9px;
    text-anchor: end;
  }

  .fresh rect {
    fill: var(--changed);
  }

  .pointed rect {
    fill: var(--tone);
  }

  .pointed text {
    fill: var(--surface);
  }

  button {
    display: flex;
    gap: 0.5rem;
    align-items: baseline;
    width: 100%;
    padding: 1px 0.2rem;
    border: 0;
    border-radius: 4px;
    background: none;
    font-size: 0.7188rem;
    line-height: 1.45;
    text-align: left;
  }

  button.pointed {
    background: var(--tone-soft);
  }

  .filler {
    flex: 0 0 2.6rem;
    border-radius: 3px;
    background: var(--tone-soft);
    color: var(--tone);
    font-size: 0.6875rem;
    text-align: center;
  }

  .value {
    flex: 1;
    text-align: right;
    overflow-wrap: anywhere;
  }

  .hint {
    font-size: 0.6875rem;
  }
</style>
