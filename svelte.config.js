import adapter from '@sveltejs/adapter-static';
import { markdown } from './scripts/markdown.js';

/** @type {import('@sveltejs/kit').Config} */
export default {
  extensions: ['.svelte', '.md'],
  preprocess: markdown,
  compilerOptions: { runes: true, discloseVersion: false },
  vitePlugin: {
    // A prerendered page carries the styles of exactly the components that it shows.
    dynamicCompileOptions: ({ compileOptions }) =>
      compileOptions.generate === 'server' ? { css: 'injected' } : undefined,
  },
  kit: {
    adapter: adapter(),
    csp: {
      mode: 'hash',
      directives: {
        'default-src': ['none'],
        'script-src': ['self'],
        'worker-src': ['self'],
        'connect-src': ['self'],
        'font-src': ['self'],
        'img-src': ['self', 'data:'],
        'style-src': ['self', 'unsafe-inline'],
        'base-uri': ['none'],
        'form-action': ['none'],
      },
    },
    // A dead link or anchor fails the build. Links to the workbench carry a scenario where an anchor would be.
    prerender: {
      handleMissingId: ({ path, message }) => {
        if (!/\/(play|embed)\/$/.test(path)) throw new Error(message);
      },
    },
  },
};
