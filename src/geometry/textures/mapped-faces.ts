import type { Entity } from '../../step/entity';
import { unwrap, type Value } from '../../step/values';
import { badGeometry, requiredRef } from '../faults';
import type { Rgba } from '../mesh-batch';
import { pointOf, vectorOf } from '../placement/axes';
import type { Vec2, Vec3 } from '../../base/vector';
import { itemColor } from '../styles/colors';
import type { TexturedFacet } from './facets';
import { itemTexture } from './style-texture';
import { colorTexture } from './texture-mode';

function indicesOf(list: Value | undefined): number[] {
  const items = unwrap(list ?? null);
  return Array.isArray(items) ? items.map((item) => Number(unwrap(item)) - 1) : [];
}

const uvOf = (coordinates: Value): Vec2 => vectorOf(coordinates).slice(0, 2) as Vec2;

/** Of some texture maps, the one that lays on the texture to draw. */
function drawnMap(maps: Entity[]): { map?: Entity; texture?: Entity } {
  const texture = colorTexture(maps.flatMap((map) => map.refs('Maps')));
  return { texture, map: maps.find((map) => map.refs('Maps').some(({ id }) => id === texture?.id)) };
}

/** The faces of an IfcTessellatedFaceSet that has a colour map or a texture map; else `undefined`. */
export function indexedFacets(set: Entity): TexturedFacet[] | undefined {
  const colorMap = set.usedBy('IfcIndexedColourMap', 'MappedTo')[0];
  const { map, texture } = drawnMap(set.usedBy('IfcIndexedTextureMap', 'MappedTo'));
  if (!colorMap && !map) return undefined;
  const colors = colorMap ? faceColors(colorMap) : [];
  const coordinates = requiredRef(set, 'Coordinates').list('CoordList');
  const redirects = set.numbers('PnIndex');
  const locate = (index: number): Vec3 => {
    const position = coordinates[redirects.length > 0 ? redirects[index] - 1 : index];
    if (!position) throw badGeometry(set, `uses point ${index + 1}, which its list of points lacks`);
    return vectorOf(position);
  };
  const polygons = set.refs('Faces');
  const faces: Value[][] =
    polygons.length > 0
      ? polygons.map((face) => [face.get('CoordIndex'), ...face.list('InnerCoordIndices')])
      : set.list('CoordIndex').map((triangle) => [triangle]);
  const uvsOf = map && cornerUvs(map, polygons);
  const flags = set.numbers('Flags');
  return faces
    .map((loops, at) => ({
      loops: loops.map((loop) => indicesOf(loop).map(locate)),
      color: colors[at],
      texture,
      uvs: uvsOf?.(at, loops),
    }))
    .filter((_, at) => !(flags[at] < 0));
}

function faceColors(map: Entity): (Rgba | undefined)[] {
  const opacity = map.number('Opacity') ?? 1;
  const palette = (map.ref('Colours')?.list('ColourList') ?? []).map((color): Rgba => [...vectorOf(color), opacity]);
  return map.numbers('ColourIndex').map((index) => palette[index - 1]);
}

/** A map without indices of its own is read by the indices of the points. */
function cornerUvs(map: Entity, polygons: Entity[]): (face: number, loops: Value[]) => Vec2[] | undefined {
  const vertices = (map.ref('TexCoords')?.list('TexCoordsList') ?? []).map(uvOf);
  const triangles = map.list('TexCoordIndex');
  const byFace = new Map(map.refs('TexCoordIndices').map((entry) => [entry.ref('TexCoordsOf')?.id, entry]));
  return (face, loops) => {
    const entry = polygons[face] && byFace.get(polygons[face].id);
    const lists: Value[] = entry
      ? [entry.get('TexCoordIndex'), ...entry.list('InnerTexCoordIndices')]
      : triangles[face]
        ? [triangles[face]]
        : loops;
    const uvs = lists.flatMap(indicesOf).map((index) => vertices[index]);
    return uvs.length === loops.flatMap(indicesOf).length && uvs.every(Boolean) ? uvs : undefined;
  };
}

/** The faces of a faceted shape, if any has an IfcTextureMap or a textured style of its own; else `undefined`. */
export function shellFacets(item: Entity): TexturedFacet[] | undefined {
  const shells = [
    item,
    ...['Outer', 'Voids', 'FbsmFaces', 'SbsmBoundary'].flatMap((attribute) => item.refs(attribute)),
  ];
  const faces = item.is('IfcFace')
    ? [{ face: item, shell: item }]
    : shells.flatMap((shell) => shell.refs('CfsFaces').map((face) => ({ face, shell })));
  const bounds = faces.flatMap(({ face }) => face.refs('Bounds'));
  if (!bounds.every((bound) => bound.ref('Bound')?.is('IfcPolyLoop'))) return undefined;
  const facets = faces.map(({ face, shell }) => mappedFace(face, shell));
  return facets.some(({ texture }) => texture) ? facets : undefined;
}

/** A map's vertices belong to the points of the outer bound, in the order in which the file lists those. */
function mappedFace(face: Entity, shell: Entity): TexturedFacet {
  const { map, texture } = drawnMap(face.usedBy('IfcTextureMap', 'MappedTo'));
  const stated = map?.refs('Vertices').map((vertex) => uvOf(vertex.get('Coordinates'))) ?? [];
  const bounds = face
    .refs('Bounds')
    .sort((a, b) => Number(b.is('IfcFaceOuterBound')) - Number(a.is('IfcFaceOuterBound')));
  let taken = 0;
  const loops = bounds.map((bound) => {
    const corners = bound
      .ref('Bound')!
      .refs('Polygon')
      .map((point) => ({ point: pointOf(point), uv: stated[taken++] }));
    return bound.boolean('Orientation') === false ? corners.reverse() : corners;
  });
  return {
    loops: loops.map((loop) => loop.map(({ point }) => point)),
    color: itemColor(face) ?? itemColor(shell),
    texture: texture ?? itemTexture(face) ?? itemTexture(shell),
    uvs: stated.length >= taken ? loops.flat().map(({ uv }) => uv) : undefined,
  };
}
