import optimizeLocales from '@react-aria/optimize-locales-plugin';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { contentSecurityPolicy } from './scripts/content-security-policy.ts';
import { namedScreens } from './scripts/named-screens.ts';
import { serviceWorker } from './scripts/service-worker-plugin.ts';
import { SCREENS } from './src/app/core/screens.ts';
import { slimWebIfc } from './wasm/slim-web-ifc.ts';

/** Builds the page: a static site that works under any path. */
export default defineConfig({
  base: './',
  plugins: [
    // The page is in English, so its widgets need no other texts.
    optimizeLocales.vite({ locales: ['en-US'] }),
    react(),
    contentSecurityPolicy(),
    serviceWorker(),
  ],
  css: { postcss: namedScreens(SCREENS) },
  worker: {
    format: 'es',
    plugins: () => [slimWebIfc()],
    // One request for all that a load needs, where small shared chunks would be fetched in six waves.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'start', tags: ['$initial'] }] } } },
  },
  server: { host: '127.0.0.1' },
  build: {
    outDir: 'dist/app',
    target: 'es2023',
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1000,
    // Importing one name from a feature's index.ts must not load the rest of that feature with the page.
    rolldownOptions: {
      treeshake: { moduleSideEffects: [{ test: /src\/app\/features\/.*\.tsx?$/, sideEffects: false }] },
    },
  },
});
