/**
 * Packed models note this, and their meshes are used only while it stands. Raise it in a release that draws any model
 * differently, so that the mended shapes reach the links that people have already shared.
 */
export const MESHER_VERSION = 2;
