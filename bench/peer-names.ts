export const PEER_NAMES = ['web-ifc', 'web-ifc-three', 'ifc-lite', 'fragments'] as const;
export type PeerName = (typeof PEER_NAMES)[number];

/** What the peers' page offers as `window.peers`, for the file in its input. Times are in milliseconds. */
export interface PeerPage {
  timeOpening(name: PeerName): Promise<number>;
  timeOrbit(width: number, height: number, frames: number): Promise<{ times: number[]; triangles: number }>;
}
