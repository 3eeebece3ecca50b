import type { PeerPage } from '../peer-names';

const PEERS = {
  'web-ifc': () => import('./web-ifc'),
  'web-ifc-three': () => import('./web-ifc-three'),
  fragments: () => import('./fragments'),
  'ifc-lite': () => import('./ifc-lite'),
};

const chosenBytes = (): Promise<ArrayBuffer> => document.querySelector('input')!.files![0].arrayBuffer();

const page: PeerPage = {
  // As with Lintel's, the clock starts before the file is read and the engine's script is fetched.
  async timeOpening(name) {
    const start = performance.now();
    const [peer, bytes] = await Promise.all([PEERS[name](), chosenBytes()]);
    const output = await peer.open(bytes);
    if (output === 0) throw new Error('it gave no geometry');
    return performance.now() - start;
  },
  async timeOrbit(width, height, frames) {
    return (await PEERS['web-ifc-three']()).orbit(await chosenBytes(), width, height, frames);
  },
};

// For a warm start, the engine is loaded and set up while the page waits, as Lintel's is.
if (location.hash === '#warm') void PEERS['web-ifc']().then((peer) => peer.prepare());

Object.assign(window, { peers: page });
