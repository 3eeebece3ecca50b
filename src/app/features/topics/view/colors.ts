import type { Rgba } from '../../../../geometry/mesh-batch';

/** BCF knows no ghosts, so they get this faint grey, which comes back as a ghost here. */
export const GHOST_COLOR = '1A9AA3B2';

const hexOf = (share: number): string =>
  Math.round(share * 255)
    .toString(16)
    .padStart(2, '0');

/** RRGGBB, or AARRGGBB where it is not opaque. */
export function bcfColorOf([red, green, blue, alpha]: Readonly<Rgba>): string {
  return [...(alpha < 1 ? [alpha] : []), red, green, blue].map(hexOf).join('').toUpperCase();
}

/** As an overlay takes it. Some programs pad RGB with zeros, and mean an opaque colour. */
export function lookOfColor(color: string): { color: string } | { look: 'ghost' } {
  if (color === GHOST_COLOR) return { look: 'ghost' };
  const alpha = color.slice(0, -6).replace('00', '');
  return { color: `#${color.slice(-6)}${alpha}` };
}
