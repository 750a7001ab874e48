<!-- @component The rule behind a step or a verdict, in the words of its page. -->
<script lang="ts">
  import { siteUrl } from '../site-url.ts';
  import { type RuleText, ruleText } from './rule-texts.ts';

  const { topic, rule, newTab = false }: { topic: string; rule: string; newTab?: boolean } = $props();

  let text: RuleText | 'unreachable' | undefined = $state.raw();

  $effect(() => {
    const wanted = rule;
    void ruleText(topic, wanted)
      .catch(() => 'unreachable' as const)
      .then((found) => wanted === rule && (text = found));
  });
</script>

<div class="why">
  {#if text === 'unreachable'}
    The rule could not be loaded. Check the connection.
  {:else if text}
    <strong>{text.title}</strong>
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- the site's own prose, never a user's text -->
    <div class="prose">{@html text.html}</div>
    <a href={siteUrl(`${text.page}#${rule}`)} target={newTab ? '_blank' : undefined}>Read it on its page</a>
  {/if}
</div>

<style>
  .why {
    max-height: 14rem;
    margin-top: 0.4rem;
    padding-left: 0.75rem;
    overflow-y: auto;
    border-left: 2px solid var(--accent);
    font-size: 0.8125rem;
  }

  .prose {
    margin-block: 0.15rem 0.3rem;
    font-size: 0.9375rem;
    line-height: 1.45;
  }
</style>
