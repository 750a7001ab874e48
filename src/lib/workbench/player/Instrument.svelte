<!-- @component A widget with its timeline, as it is set into a page. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../../widgets/parts/Icon.svelte';

  import { siteUrl } from '../site-url.ts';
  import Caption from './Caption.svelte';
  import Panels from './Panels.svelte';
  import type { Player } from './player.svelte.ts';
  import type { PreparedScenario } from './prepared.ts';
  import Status from './Status.svelte';
  import Transport from './Transport.svelte';

  interface Props {
    player: Player;
    ids?: readonly string[];

    /** What the build made. Its link serves until the reader changes something. */
    prepared?: PreparedScenario;
    /** Open links in a new tab, as an embedded widget must. */
    newTab?: boolean;
    onreset?: () => void;
    /** Goes between the title and the widget. */
    children?: Snippet;
  }

  const { player, ids, prepared, newTab = false, onreset, children }: Props = $props();
  const { clickResult } = $derived(player);

  let liveFragment: string | undefined = $state();
  let isTooLarge: boolean = $state(false);

  // The link must be right before it is used, since it can be copied or opened in a new tab.
  $effect(() => {
    const scenario = player.current;
    if (player.scenario === prepared?.scenario && scenario.step === prepared.scenario.step) {
      liveFragment = undefined;
      isTooLarge = false;
      return;
    }
    const timer = setTimeout(
      async () => {
        try {
          liveFragment = (await import('../../scenario/link.ts')).encodeFragment(scenario);
          isTooLarge = false;
        } catch (error) {
          isTooLarge = (error as Error).name === 'InputError';
        }
      },
      scenario.files.length > 0 ? 60 : 0,
    );
    return () => clearTimeout(timer);
  });
</script>

<section
  class="instrument card"
  aria-label="Live widget"
  aria-busy={player.activity !== 'idle'}
  data-pagefind-ignore
>
  <header>
    <strong>{player.scenario.title}</strong>
    {#if onreset}
      <button class="button quiet small needs-script" onclick={onreset}><Icon name="reset" /> Reset</button>
    {/if}
    {#if isTooLarge}
      <span class="hint">Too large for a link: open the file in the workbench.</span>
    {:else}
      <a
        class="button small screen-only"
        href={siteUrl(`/play/#${liveFragment ?? prepared?.fragment ?? ''}`)}
        target={newTab ? '_blank' : undefined}
      >
        <Icon name="code" /> Open in editor
      </a>
    {/if}
  </header>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="stage" tabindex="0" role="group" aria-label="Drawings">
    {@render children?.()}
    <Panels {player} {ids} />
  </div>
  <footer>
    <Status {player} />
    <Transport playhead={player.playhead} />
    <div class="caption"><Caption step={player.playhead.frame?.step} {newTab} /></div>
    {#if clickResult && 'lines' in clickResult}
      <p class="hint line">Your click, as a line: <code>{clickResult.lines.at(-1)}</code></p>
    {/if}
  </footer>
</section>

<style>
  .instrument {
    display: flex;
    flex-direction: column;
    min-width: 0;
    max-height: inherit;
    box-shadow: var(--shadow);
    font: 0.875rem/1.5 var(--font-ui);
  }

  header {
    display: flex;
    gap: 0.25rem;
    align-items: center;
    padding: 0.45rem 0.6rem 0.45rem 1rem;
    border-bottom: 1px solid var(--line);
  }

  strong {
    flex: 1;
    min-width: 0;
    max-height: 3.9em;
    overflow: hidden;
    font-size: 0.8125rem;
    font-weight: 600;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }

  .stage {
    position: relative;
    flex: 1;
    padding: 0.75rem 1rem;
    overflow: hidden auto;
    outline-offset: -2px;
  }

  footer {
    padding: 0.35rem 1rem 0.6rem;
    border-top: 1px solid var(--line);
    border-radius: 0 0 var(--radius-large) var(--radius-large);
    background: var(--surface);
  }

  .caption {
    min-height: 4.1rem;
    max-height: 45vh;
    margin-top: 0.25rem;
    overflow-y: auto;
  }

  .line {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  code {
    color: var(--ink);
  }

  @media (width < 60rem) {
    .stage {
      padding-inline: 0.6rem;
    }

    /* The drawing is taller than a phone, so its caption and controls stay in view. */
    footer {
      position: sticky;
      bottom: 0;
      padding-inline: 0.6rem;
      font-size: 0.8125rem;
    }
  }
</style>
