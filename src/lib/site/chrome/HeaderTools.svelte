<!-- @component The one island that every page has. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import Icon from '../../widgets/parts/Icon.svelte';
  import { toggleTheme } from '../../workbench/theme.ts';
  import { keepOfflineWhenIdle } from '../offline/when-idle.ts';
  import SearchButton from '../search/SearchButton.svelte';

  onMount(keepOfflineWhenIdle);
</script>

<SearchButton />
<button
  class="button quiet icon"
  aria-label="Switch between light and dark"
  title="Light or dark"
  onclick={toggleTheme}
>
  <Icon name="theme" />
</button>
