import type { Entity } from '../../step/entity';
import type { Body } from '../items/body';
import { itemColor, WHITE } from '../styles/colors';
import { defaultUvs } from './default-mapping';
import { bodiesOf, facetsOf, type TexturedFacet } from './facets';
import { indexedFacets, shellFacets } from './mapped-faces';
import { hasTextures } from './style-texture';

/** The bodies of an item whose faces have mapped colours or textures; `undefined` for any other item. */
export function mappedBodies(item: Entity): Body[] | undefined {
  const isIndexed = item.is('IfcTessellatedFaceSet');
  const facets = isIndexed ? indexedFacets(item) : hasTextures(item.file) ? shellFacets(item) : undefined;
  if (!facets) return undefined;
  const beneath = itemColor(item) ?? WHITE;
  return bodiesOf(
    facets.map((facet) =>
      facet.texture ? textured(item, { ...facet, color: facet.color ?? beneath }, facet.texture) : facet,
    ),
  );
}

/** Lays a style's texture on those of an item's bodies that have no look of their own. */
export function withTexture(item: Entity, bodies: Body[], texture: Entity): Body[] {
  return bodies.flatMap((body) => {
    if (body.color) return [body];
    const facets = facetsOf(body).map((facet) => textured(item, facet, texture));
    return bodiesOf(facets).map((part) => ({ ...part, isOriented: body.isOriented }));
  });
}

function textured(item: Entity, facet: TexturedFacet, texture: Entity): TexturedFacet {
  return { ...facet, texture, uvs: facet.uvs ?? defaultUvs(item, facet, texture) };
}
