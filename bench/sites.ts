import { copyFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

export interface Sites {
  lintel: string;
  peers: string;
  /** The peers again, with the headers that ifc-lite needs for its pool. They slow down those built on web-ifc. */
  isolatedPeers: string;
  close(): Promise<unknown>;
}

export async function buildSites(withPeers: boolean): Promise<void> {
  await build({ root: here('..'), logLevel: 'error' });
  await build({ root: here('..'), configFile: here('../vite.node.config.ts'), logLevel: 'error' });
  if (!withPeers) return;
  await build({
    configFile: false,
    root: here('peers'),
    logLevel: 'error',
    worker: { format: 'es' },
    // web-ifc-three names a module of three.js without its ending.
    resolve: { alias: [{ find: /BufferGeometryUtils$/, replacement: 'BufferGeometryUtils.js' }] },
    build: { outDir: here('dist'), emptyOutDir: true, target: 'es2023', reportCompressedSize: false },
  });
  await copyFile(here('node_modules/web-ifc/web-ifc.wasm'), here('dist/web-ifc.wasm'));
}

export async function serveSites(): Promise<Sites> {
  const serve = (folder: string, headers = {}): ReturnType<typeof preview> =>
    preview({
      configFile: false,
      logLevel: 'error',
      build: { outDir: here(folder) },
      preview: { host: '127.0.0.1', port: 0, headers },
    });
  const servers = await Promise.all([serve('../dist/app'), serve('dist'), serve('dist', ISOLATION)]);
  const [lintel, peers, isolatedPeers] = servers.map(({ resolvedUrls }) => resolvedUrls!.local[0]);
  return { lintel, peers, isolatedPeers, close: () => Promise.all(servers.map((server) => server.close())) };
}
