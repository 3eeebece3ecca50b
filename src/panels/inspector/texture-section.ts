import { describeTexture } from '../../geometry/textures/describe-texture';
import { linkTo } from '../../model/elements';
import { shapeEntitiesOf } from '../../model/layers';
import { materialsOf } from '../../model/materials';
import type { Entity } from '../../step/entity';
import { messageOf } from '../../base/errors';
import { factRows, linkRow, section, type InspectorRow, type InspectorSection } from './sheet';

/** The attributes that lead from a styled item, through its styles, to textures. */
const STYLE_PATH = ['Representations', 'Items', 'Styles', 'Textures', 'Maps'];

function texturesOf(element: Entity): Entity[] {
  if (element.is('IfcSurfaceTexture')) return [element];
  if (element.file.idsOfClass('IfcSurfaceTexture').length === 0) return [];
  const items = shapeEntitiesOf(element);
  const shells = items.flatMap((item) =>
    ['Outer', 'FbsmFaces', 'SbsmBoundary'].flatMap((attribute) => item.refs(attribute)),
  );
  const materials = element.file.entities(
    materialsOf(element).flatMap(({ parts }) => parts.flatMap(({ material }) => material?.id ?? [])),
  );
  const starts = [
    ...items.flatMap((item) => [
      ...item.usedBy('IfcStyledItem', 'Item'),
      ...item.usedBy('IfcIndexedTextureMap', 'MappedTo'),
    ]),
    ...shells.flatMap((shell) => shell.refs('CfsFaces')).flatMap((face) => face.usedBy('IfcTextureMap', 'MappedTo')),
    ...materials.flatMap((material) => material.usedBy('IfcMaterialDefinitionRepresentation', 'RepresentedMaterial')),
  ];
  const reached = new Map(starts.map((entity) => [entity.id, entity]));
  for (const entity of reached.values()) {
    for (const next of STYLE_PATH.flatMap((attribute) => entity.refs(attribute))) reached.set(next.id, next);
  }
  return [...reached.values()].filter((entity) => entity.is('IfcSurfaceTexture'));
}

function textureRows(texture: Entity): InspectorRow[] {
  const heading = linkRow('Texture', [linkTo(texture)]);
  try {
    const { image, mode, repeatS, repeatT } = describeTexture(texture.file, texture.id);
    const facts = {
      Size: image.kind === 'url' ? undefined : `${image.width} × ${image.height} pixels`,
      File: image.kind === 'url' ? image.url : undefined,
      Mode: mode,
      Repeats: [repeatS && 'S', repeatT && 'T'].filter(Boolean).join(' and ') || 'No',
    };
    return [
      heading,
      { name: 'Image', text: '', texture: texture.id, isDetail: true },
      ...factRows(facts, { isDetail: true }),
    ];
  } catch (error) {
    return [heading, { name: 'Fault', text: messageOf(error), isDetail: true }];
  }
}

export function textureSection(entity: Entity): InspectorSection {
  return section('Textures', texturesOf(entity).flatMap(textureRows));
}
