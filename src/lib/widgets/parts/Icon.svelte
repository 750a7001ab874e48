<script lang="ts" module>
  const PATHS = {
    neutral: 'M8 7.5v4M8 4.7v.1',
    good: 'm3 8.5 3.2 3.2L13 4.5',
    warning: 'M8 2 1.5 13.5h13zM8 6.5v3M8 11.5v.1',
    error: 'm4 4 8 8M12 4l-8 8',
    first: 'M4 3v10M12 3.5 7 8l5 4.5',
    previous: 'M10.5 3.5 5.5 8l5 4.5',
    next: 'm5.5 3.5 5 4.5-5 4.5',
    last: 'M12 3v10M4 3.5 9 8l-5 4.5',
    play: 'M5 3v10l8-5z',
    pause: 'M5.5 3v10M10.5 3v10',
    code: 'M5.5 4.5 2 8l3.5 3.5M10.5 4.5 14 8l-3.5 3.5',
    reset: 'M3 3v3.5h3.5M3.3 6.5A5 5 0 1 1 3.5 10',
    link: 'm6.5 9.5 3-3M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1',
    search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5 14 14',
    theme: 'M13.5 9.5A6 6 0 0 1 6.5 2.5a6 6 0 1 0 7 7z',
    menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
    down: 'm4 6 4 4 4-4',
  } as const;

  export type IconName = keyof typeof PATHS;
</script>

<script lang="ts">
  const { name }: { name: IconName } = $props();
</script>

<svg viewBox="0 0 16 16" aria-hidden="true"><path d={PATHS[name]} /></svg>

<style>
  svg {
    flex: none;
    width: 1.1em;
    height: 1.1em;
    fill: none;
    stroke: currentcolor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
    vertical-align: -0.18em;
  }
</style>
