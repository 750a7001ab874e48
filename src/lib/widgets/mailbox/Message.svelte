<!-- @component The latest message that was queued, delivered or refused, dword by dword. -->
<script lang="ts">
  import type { Tone } from '../../engines/engine.ts';
  import type { EndName } from '../../engines/mailbox/index.ts';
  import { dissect, TLV_LAYOUT } from '../../engines/mailbox/tlv/layout.ts';
  import { counted, hexDigits } from '../../text/phrases.ts';
  import Badge from '../parts/Badge.svelte';
  import BitField from '../parts/BitField.svelte';
  import Figure from '../parts/Figure.svelte';
  import { seriesOf } from '../parts/series.ts';
  import { nameOf } from './fields.ts';
  import type { MailboxPanelProps } from './panels.ts';

  const { frame }: MailboxPanelProps = $props();

  const [ROW, MOST_ROWS] = [22, 14];
  const { length, ignored, message, id } = TLV_LAYOUT;
  // One bit is too narrow for a name, so the message bit shares its label with the unused ones.
  const HEADER_FIELDS = [
    { name: 'length', ...length },
    { name: 'flags', shift: message.shift, width: message.width + ignored.width },
    { name: 'id', ...id },
  ];

  const latest = $derived(
    frame.history
      .flatMap(({ detail }): { end: EndName; dwords: number[]; tone: Tone; fate: string }[] => {
        if (detail?.kind === 'delivery')
          return [{ ...detail, ...detail.delivery, tone: 'good', fate: 'delivered to' }];
        if (detail?.kind === 'unparsed') return [{ ...detail, tone: 'error', fate: 'refused by' }];
        return detail?.kind === 'queued' ? [{ ...detail, tone: 'neutral', fate: 'queued by' }] : [];
      })
      .at(-1),
  );
  const rows = $derived(latest ? dissect(latest.dwords).slice(0, MOST_ROWS) : []);

  const printable = (dword: number): string =>
    [0, 8, 16, 24]
      .map((shift) => String.fromCharCode((dword >>> shift) & 0xff).replace(/[^!-~]/, '·'))
      .join('');
</script>

{#if latest}
  <p class="controls">
    <Badge tone={latest.tone}>{latest.fate} the {nameOf({ name: latest.end })}</Badge>
    <span class="hint">
      {counted(latest.dwords.length, 'dword')}{rows.length < latest.dwords.length
        ? `, the first ${rows.length} shown`
        : ''}
    </span>
  </p>
  <BitField label="The message’s header" value={latest.dwords[0]} fields={HEADER_FIELDS} />
  <Figure label="The dwords of the message" height={rows.length * ROW + 6}>
    {#snippet children(width)}
      {#each rows as { attribute, header }, at (at)}
        <g data-series={seriesOf(attribute)} class:header transform="translate(0 {6 + at * ROW})">
          <rect x="22.5" y="1" width={width - 23} height={ROW - 2} rx="4" />
          <text class="label" x="16" y="15" text-anchor="end">{at}</text>
          <text class="mono" x="30" y="15">{hexDigits(latest.dwords[at], 8)}</text>
          {#if header}
            <text class="meaning" x="104" y="15">
              {at === 0 ? 'message' : 'attribute'} id {header.id}, {counted(header.bytes, 'byte')}
            </text>
          {:else}
            <text class="mono label" x="104" y="15">{printable(latest.dwords[at])}</text>
          {/if}
        </g>
      {/each}
    {/snippet}
  </Figure>
{:else}
  <p class="hint">No message has been sent in the last steps.</p>
{/if}

<style>
  .controls {
    margin-bottom: 0.4rem;
  }

  rect {
    fill: var(--surface);
    stroke: var(--tone-soft);
    stroke-width: 1.5;
  }

  .header rect {
    fill: var(--tone-soft);
    stroke: var(--tone);
    stroke-width: 1;
  }

  .meaning {
    fill: var(--tone);
    font-weight: 600;
  }
</style>
