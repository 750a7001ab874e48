// The site's JavaScript. It is built first, into static/, and the pages are then prerendered around it.
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { engineTypes } from './scripts/engine-types.ts';

const SVELTE_RUNTIME = /node_modules\/svelte\/src\/(?!internal\/(flags|disclose-version|init-operations))/;

/** What every widget needs. One file compresses far better than twenty small ones. */
const PLAYER =
  /src\/lib\/(workbench\/player\/(?!Goals)|widgets\/(registry|parts\/(Figure|Badge))|text\/errors)|bindings\/this\.js/;

export default defineConfig({
  plugins: [svelte(), engineTypes()],
  base: './',
  publicDir: false,
  worker: { format: 'es' },
  build: {
    outDir: 'static/islands',
    assetsDir: '',
    manifest: 'manifest.json',
    target: 'es2023',
    // Each page preloads its own islands, so the scripts need not carry lists of one another.
    modulePreload: { polyfill: false, resolveDependencies: () => [] },
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 8000,
    reportCompressedSize: false,
    rolldownOptions: {
      checks: { pluginTimings: false },
      input: 'src/lib/site/islands/wake.ts',
      treeshake: {
        // Svelte's runtime is one barrel. This lets each part of it go only to the pages that use that part.
        moduleSideEffects: (id) => (SVELTE_RUNTIME.test(id) ? false : undefined),
      },
      output: {
        codeSplitting: {
          groups: [
            { name: 'core', tags: ['$initial'] },
            { name: 'player', test: PLAYER },
          ],
        },
      },
    },
  },
});
