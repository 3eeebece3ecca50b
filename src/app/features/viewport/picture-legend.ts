import { useColoring } from '../../core/coloring';
import { useApp } from '../../core/store';

interface Row {
  label: string;
  /** None for a heading or a remark. */
  color?: string;
}

// In CSS pixels.
const PADDING = 16;
const ROW_HEIGHT = 20;
const SWATCH = 12;
const TEXT_INSET = 20;
const WIDEST_TEXT = 280;
const FONT = '12px Inter, system-ui, sans-serif';

/** What the colours in the view mean. */
function legendRows(): Row[] {
  const { coloring } = useColoring.getState();
  return [...useApp.getState().overlays].flatMap(([owner, { groups }]) => {
    const rows = groups.flatMap(({ label, color, elements }) =>
      label && color && elements.size > 0 ? { label, color } : [],
    );
    const heading = owner === coloring?.owner ? `Coloured by ${coloring.by}` : 'Works on this day';
    return rows.length > 0 ? [{ label: heading }, ...rows] : [];
  });
}

/** The picture with the legend beside it, where it covers nothing. `pixelRatio` is its pixels for each CSS pixel. */
export function withLegend(picture: OffscreenCanvas, pixelRatio: number): OffscreenCanvas {
  const all = legendRows();
  if (all.length === 0) return picture;
  const room = Math.max(2, Math.floor((picture.height / pixelRatio - PADDING * 2) / ROW_HEIGHT));
  const rows = all.length > room ? [...all.slice(0, room - 1), { label: `and ${all.length - room + 1} more` }] : all;

  const whole = new OffscreenCanvas(1, picture.height);
  const context = whole.getContext('2d')!;
  context.font = `600 ${FONT}`;
  const textWidth = Math.min(WIDEST_TEXT, Math.max(...rows.map(({ label }) => context.measureText(label).width)));
  whole.width = picture.width + Math.ceil((textWidth + TEXT_INSET + PADDING * 2) * pixelRatio);

  const theme = getComputedStyle(document.documentElement);
  context.fillStyle = theme.getPropertyValue('--surface');
  context.fillRect(0, 0, whole.width, whole.height);
  context.drawImage(picture, 0, 0);
  context.translate(picture.width, 0);
  context.scale(pixelRatio, pixelRatio);
  context.textBaseline = 'middle';
  context.strokeStyle = theme.getPropertyValue('--border-strong');
  rows.forEach(({ label, color }, row) => {
    const y = PADDING + (row + 0.5) * ROW_HEIGHT;
    if (color) {
      context.fillStyle = color;
      context.fillRect(PADDING, y - SWATCH / 2, SWATCH, SWATCH);
      context.strokeRect(PADDING, y - SWATCH / 2, SWATCH, SWATCH);
    }
    context.font = color ? FONT : `600 ${FONT}`;
    context.fillStyle = theme.getPropertyValue('--text');
    context.fillText(shortened(label, context), PADDING + (color ? TEXT_INSET : 0), y);
  });
  return whole;
}

/** Names that differ mostly do so at their ends, so it is the middle that goes. */
function shortened(label: string, context: OffscreenCanvasRenderingContext2D): string {
  let text = label;
  for (let half = Math.min(label.length >> 1, 60); context.measureText(text).width > WIDEST_TEXT; half--) {
    text = `${label.slice(0, half)}…${label.slice(-half)}`;
  }
  return text;
}
