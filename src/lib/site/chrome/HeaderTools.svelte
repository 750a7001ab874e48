<!-- @component The one island that every page has. -->
<script lang="ts">
  import Icon from '../../widgets/parts/Icon.svelte';
  import { toggleTheme } from '../../workbench/theme.ts';
</script>

<button
  class="button quiet icon"
  aria-label="Switch between light and dark"
  title="Light or dark"
  onclick={toggleTheme}
>
  <Icon name="theme" />
</button>
