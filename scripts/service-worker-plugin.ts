import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const FILE_NAME = 'service-worker.js';

/** Builds the service worker, and writes into it the list of this release's files and a hash of their content. */
export function serviceWorker(): Plugin {
  let publicDir = '';
  return {
    name: 'service-worker',
    apply: 'build',
    configResolved(config) {
      publicDir = config.publicDir;
    },
    buildStart() {
      this.emitFile({ type: 'chunk', id: 'src/app/features/offline/service-worker.ts', fileName: FILE_NAME });
    },
    generateBundle: {
      order: 'post',
      handler(_, { [FILE_NAME]: worker, ...built }) {
        const contents = new Map<string, string | Uint8Array>([
          ...Object.values(built).map(
            (file) => [file.fileName, file.type === 'chunk' ? file.code : file.source] as const,
          ),
          ...readdirSync(publicDir).map((name) => [name, readFileSync(join(publicDir, name))] as const),
        ]);
        const files = [...contents.keys()].sort();
        const hash = createHash('sha256');
        for (const name of files) hash.update(name).update(contents.get(name)!);
        const entry = Object.values(built).find((file) => file.type === 'chunk' && file.isEntry)!.fileName;
        const release = { version: hash.digest('hex').slice(0, 16), entry, files };
        if (worker.type === 'chunk') worker.code = `const RELEASE = ${JSON.stringify(release)};\n${worker.code}`;
      },
    },
  };
}
