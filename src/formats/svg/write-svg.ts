import { escapeXml } from '../../base/escape-xml';
import type { Vec2 } from '../../base/vector';
import { type Drawing, type DrawnElement, type DrawnText, PAPER } from '../../geometry/drawing/drawing';

const INK = '#1a1a1a';
/** Widths and dashes are in millimetres. Attributes, unlike style sheets, survive an import into any drawing program. */
const STYLES = {
  beyond: 'fill="none" stroke="#555" stroke-width="0.13"',
  grids: 'fill="none" stroke="#777" stroke-width="0.13"',
  fittings: `fill="#e4e4e4" stroke="${INK}" stroke-width="0.13" fill-rule="evenodd"`,
  structure: `fill="#3c3c3c" stroke="${INK}" stroke-width="0.25" fill-rule="evenodd"`,
  lettering: `fill="${INK}" font-family="Helvetica, Arial, sans-serif" text-anchor="middle"`,
};
const CHAIN_LINE = 'stroke-dasharray="6 1 0.5 1"';
/** From the middle of capitals down to their baseline, in font sizes. */
const BASELINE = 0.36;

/** The drawing at its scale. A unit of the SVG is a millimetre on paper. */
export function writeSvg({ scale, box, elements, grids, rooms, caption }: Drawing): string {
  const onPaper = (metres: number): number => Number(((metres * 1000) / scale).toFixed(3));
  const placeOf = ([x, y]: Vec2): Vec2 => [onPaper(x - box[0]), onPaper(box[3] - y)];
  const through = (points: Vec2[]): string => `M${points.map((point) => placeOf(point).join(' ')).join('L')}`;

  const edgesOf = ({ beyond }: DrawnElement): string[] => path(beyond.map(through));
  const cutOf = ({ faces, cutLines }: DrawnElement): string[] => [
    ...faces.flatMap(({ outer, holes }) => path([outer, ...holes].map((ring) => `${through(ring)}Z`))),
    ...path(cutLines.map(through), 'fill="none"'),
  ];
  const textOf = ({ at, text, size }: DrawnText): string => {
    const [x, y] = placeOf([at[0], at[1] - size * BASELINE]);
    return `<text x="${x}" y="${y}" font-size="${onPaper(size)}">${escapeXml(text)}</text>`;
  };
  const circleOf = ({ at }: DrawnText): string => {
    const [x, y] = placeOf(at);
    return `<circle cx="${x}" cy="${y}" r="${PAPER.bubble * 1000}"/>`;
  };

  const bubbles = grids.flatMap((line) => line.bubbles);
  const [structure, fittings] = [true, false].map((kind) => elements.filter(({ isStructure }) => isStructure === kind));
  const [width, height] = [onPaper(box[2] - box[0]), onPaper(box[3] - box[1])];
  const size = `width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} stroke-linejoin="round" style="background:#fff">`,
    `<title>${escapeXml(caption.text)}</title>`,
    ...layer('beyond', grouped(elements, edgesOf)),
    ...layer('grids', [
      ...grids.flatMap(({ points }) => path([through(points)], CHAIN_LINE)),
      ...bubbles.map(circleOf),
    ]),
    ...layer('fittings', grouped(fittings, cutOf)),
    ...layer('structure', grouped(structure, cutOf)),
    ...layer('lettering', [...rooms, ...bubbles, caption].map(textOf)),
    '</svg>\n',
  ].join('\n');
}

function path(runs: string[], attributes?: string): string[] {
  return runs.length > 0 ? [`<path d="${runs.join('')}"${attributes ? ` ${attributes}` : ''}/>`] : [];
}

function layer(name: keyof typeof STYLES, content: string[]): string[] {
  return content.length > 0 ? [`<g id="${name}" ${STYLES[name]}>`, ...content, '</g>'] : [];
}

/** A group for each element that has any paths, which tells what it is. */
function grouped(elements: DrawnElement[], pathsOf: (element: DrawnElement) => string[]): string[] {
  return elements.flatMap((element) => {
    const { className, guid = '', name } = element;
    const paths = pathsOf(element);
    const label = `class="${escapeXml(className)}" data-guid="${escapeXml(guid)}" data-name="${escapeXml(name)}"`;
    return paths.length > 0 ? [`<g ${label}>${paths.join('')}</g>`] : [];
  });
}
