/**
 * Colours that stay apart for people with any common colour blindness, drawn from the schemes of Okabe and Ito and of
 * Paul Tol. A longer list would be hard to tell apart, so further categories share `OTHER_COLOR`.
 */
export const CATEGORY_COLORS = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#882255',
  '#56b4e9',
  '#f0e442',
  '#d55e00',
  '#332288',
  '#99ddff',
  '#cc79a7',
];
export const OTHER_COLOR = '#c8c8c8';

/** Seven even steps of viridis, by Nathaniel Smith and Stéfan van der Walt. Its lightness rises all the way. */
export const RAMP_COLORS = ['#440154', '#443983', '#31688e', '#21918c', '#35b779', '#90d743', '#fde725'];

/** The colour of one of `count` steps, spread over the whole ramp. */
export function rampColor(step: number, count: number): string {
  return RAMP_COLORS[Math.round((count > 1 ? step / (count - 1) : 0.5) * (RAMP_COLORS.length - 1))];
}
