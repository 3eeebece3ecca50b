/** Vertical, in degrees. It has a file of its own, so that the page can know it before three.js has loaded. */
export const FIELD_OF_VIEW = { orbit: 40, walk: 65 };
