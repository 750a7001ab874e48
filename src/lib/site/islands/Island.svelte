<!-- @component An interactive part of a page. It is prerendered here and woken by `wake.ts`. -->
<script lang="ts" generics="Props extends Record<string, unknown>">
  import { type Component, untrack } from 'svelte';
  import { render } from 'svelte/server';
  import { createTransfer } from '../../runtime/sandbox/transfer.ts';
  import type { IslandData } from './island.ts';

  const given: IslandData & { component: Component<Props>; props: Props } = $props();
  const { component, ...data } = untrack(() => ({ ...given }));

  const { head, body } = render(component as Component, { props: data.props });
  const json: string = createTransfer([]).encode(data).replaceAll('<', '\\u003c');
  const tag = 'script';
</script>

<!-- eslint-disable svelte/no-at-html-tags -- Svelte's own output, and JSON that cannot close its tag -->
<svelte:head>{@html head}</svelte:head>

{@html `<div style="display: contents; max-height: inherit">${body}</div><${tag} type="application/json" data-island="${data.name}">${json}</${tag}>`}
