import { defineConfig } from 'vite';

/** Builds the command. Packages in `dependencies` stay outside the bundle. */
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    rolldownOptions: {
      input: {
        cli: 'src/node/cli/main.ts',
        library: 'src/library/index.node.ts',
        'mesh-worker': 'src/geometry/pool/mesh-worker.node.ts',
      },
      output: {
        chunkFileNames: '[name]-[hash].js',
        banner: ({ name, isEntry }) => (isEntry && name === 'cli' ? '#!/usr/bin/env node' : ''),
      },
    },
  },
});
