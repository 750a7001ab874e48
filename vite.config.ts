import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';
import { engineTypes } from './scripts/engine-types.ts';

export default defineConfig({
  plugins: [sveltekit(), engineTypes()],
  worker: { format: 'es' },
  server: { host: '127.0.0.1' },
  // Found late, in a worker, these would make the dev server reload the page.
  optimizeDeps: {
    include: ['comlink', 'fflate', 'sucrase', 'quickjs-emscripten-core', 'paneforge'],
    exclude: ['@jitl/quickjs-ng-wasmfile-release-sync'],
  },

  build: { rolldownOptions: { checks: { pluginTimings: false } } },
  test: { include: ['{src,tests}/**/*.test.ts'], testTimeout: 60_000 },
});
