<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Topic } from '../../engines/topics.ts';
  import { explainWorker } from '../../runtime/client.ts';
  import { encodeFragment } from '../../scenario/link.ts';
  import type { Scenario } from '../../scenario/scenario.ts';
  import { LIMITS } from '../../text/limits.ts';
  import { grouped } from '../../text/phrases.ts';
  import CopyButton from '../CopyButton.svelte';
  import Dialog from '../Dialog.svelte';
  import Notice from '../player/Notice.svelte';
  import { siteUrl } from '../site-url.ts';

  interface Props {
    scenario: Scenario;
    topic: Topic | undefined;
    onsave: () => void;
    onclose: () => void;
  }

  const { scenario: given, topic, onsave, onclose }: Props = $props();
  const scenario: Scenario = untrack(() => given);

  let trimmed: Scenario | undefined = $state.raw();
  let usesTrimmed: boolean = $state(false);

  const absolute = (path: string): string => new URL(siteUrl(path), location.href).href;

  const encoded: { fragment?: string; failure?: string } = $derived.by(() => {
    try {
      return {
        fragment: encodeFragment(usesTrimmed && trimmed ? { ...trimmed, step: scenario.step } : scenario),
      };
    } catch (error) {
      return { failure: (error as Error).message };
    }
  });
  const link: string = $derived(`${absolute('/play/')}#${encoded.fragment}`);
  const snippet: string = $derived(
    `<iframe src="${absolute('/embed/')}#${encoded.fragment}" title="Kernel Playground" width="640" height="820" style="max-width: 100%; border: 0"></iframe>`,
  );
  const warning: string | undefined = $derived(
    encoded.failure ??
      (link.length > LIMITS.comfortableLinkCharacters
        ? `This link has ${grouped(link.length)} characters. Chat and mail programs may cut one of more than ${grouped(LIMITS.comfortableLinkCharacters)}.`
        : undefined),
  );

  /** Backwards, so that the field goes on showing its start. */
  function selectAll({ currentTarget: field }: { currentTarget: HTMLInputElement }): void {
    field.setSelectionRange(0, field.value.length, 'backward');
  }

  onMount(() => {
    if (!warning || !topic || scenario.files.length === 0) return;
    const explainer = explainWorker();
    // If nothing can be trimmed, the offer of a file still stands.
    explainer
      .request((api) => api.trim(scenario, topic))
      .then(
        (smaller) => (trimmed = smaller),
        () => {},
      );
    return () => explainer.end();
  });
</script>

<Dialog title="Share" {onclose}>
  {#if encoded.fragment}
    <p>
      The link holds the whole scenario{scenario.step === undefined
        ? ''
        : `, and opens at step ${grouped(scenario.step + 1)}`}. Nothing is sent to a server.
    </p>
    <div class="row">
      <input class="field mono" aria-label="Link" readonly value={link} onfocus={selectAll} />
      <CopyButton class="primary" text={link} label="Copy link" />
    </div>
  {/if}
  {#if warning}
    <Notice tone="warning" text={warning}>
      <button class="button small" onclick={onsave}>Save as a file</button>
    </Notice>
  {/if}
  {#if trimmed}
    <label>
      <input type="checkbox" bind:checked={usesTrimmed} /> Keep only the nodes that matter. Your own copy stays
      whole.
    </label>
  {/if}
  {#if encoded.fragment}
    <h3 class="eyebrow">In a wiki or a blog</h3>
    <div class="row">
      <input class="field mono" aria-label="Embed code" readonly value={snippet} onfocus={selectAll} />
      <CopyButton text={snippet} label="Copy HTML" />
    </div>
  {/if}
  <h3 class="eyebrow">As a check in CI</h3>
  <div class="row">
    <span class="hint">
      <code>kernel-playground run FILE</code> fails if an <code>expect</code> or a goal does.
    </span>
    <button class="button" onclick={onsave}>Save file</button>
  </div>
</Dialog>

<style>
  .row {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(6.5rem, auto);
    gap: 0.5rem;
    align-items: center;
  }

  h3 {
    margin-block: 0.4rem -0.4rem;
  }
</style>
