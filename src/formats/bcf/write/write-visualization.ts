import type { BcfVersion, Bitmap, Camera, Component, Viewpoint } from '../bcf';
import { listTag, tag, valueTag, vectorTag, xmlFile, type Xml } from './xml-tags';

function componentTag({ guid, system, toolId }: Component): Xml {
  return tag(
    'Component',
    { IfcGuid: guid },
    valueTag('OriginatingSystem', system),
    valueTag('AuthoringToolId', toolId),
  );
}

function componentsTag({ selected, defaultVisible, exceptions, hints, colorings }: Viewpoint, isV3: boolean): Xml {
  const hintsTag =
    hints &&
    tag('ViewSetupHints', {
      SpacesVisible: hints.spaces,
      SpaceBoundariesVisible: hints.spaceBoundaries,
      OpeningsVisible: hints.openings,
    });
  const colors = colorings.map(({ color, components }) => {
    const listed = components.map(componentTag);
    return tag('Color', { Color: color }, isV3 ? listTag('Components', listed) : listed);
  });
  return tag(
    'Components',
    {},
    !isV3 && hintsTag,
    listTag('Selection', selected.map(componentTag)),
    tag(
      'Visibility',
      { DefaultVisibility: defaultVisible },
      isV3 && hintsTag,
      listTag('Exceptions', exceptions.map(componentTag)),
    ),
    listTag('Coloring', colors),
  );
}

function cameraTag(camera: Camera, isV3: boolean): Xml {
  const isPerspective = camera.kind === 'perspective';
  return tag(
    isPerspective ? 'PerspectiveCamera' : 'OrthogonalCamera',
    {},
    vectorTag('CameraViewPoint', camera.position),
    vectorTag('CameraDirection', camera.direction),
    vectorTag('CameraUpVector', camera.up),
    isPerspective ? valueTag('FieldOfView', camera.fieldOfView) : valueTag('ViewToWorldScale', camera.height),
    isV3 && valueTag('AspectRatio', camera.aspectRatio),
  );
}

function bitmapTag({ format, reference, position, normal, up, height }: Bitmap, isV3: boolean): Xml {
  return tag(
    'Bitmap',
    {},
    isV3 ? valueTag('Format', format) : valueTag('Bitmap', format.toUpperCase()),
    valueTag('Reference', reference),
    vectorTag('Location', position),
    vectorTag('Normal', normal),
    vectorTag('Up', up),
    valueTag('Height', height),
  );
}

/** The .bcfv file of a viewpoint that conforms to the version. */
export function writeVisualization(viewpoint: Viewpoint, version: BcfVersion): string {
  const isV3 = version === '3.0';
  const lines = viewpoint.lines.map(({ start, end }) =>
    tag('Line', {}, vectorTag('StartPoint', start), vectorTag('EndPoint', end)),
  );
  const planes = viewpoint.clippingPlanes.map(({ position, direction }) =>
    tag('ClippingPlane', {}, vectorTag('Location', position), vectorTag('Direction', direction)),
  );
  const bitmaps = viewpoint.bitmaps.map((bitmap) => bitmapTag(bitmap, isV3));
  return xmlFile(
    tag(
      'VisualizationInfo',
      { Guid: viewpoint.guid },
      componentsTag(viewpoint, isV3),
      viewpoint.camera && cameraTag(viewpoint.camera, isV3),
      listTag('Lines', lines),
      listTag('ClippingPlanes', planes),
      isV3 ? listTag('Bitmaps', bitmaps) : bitmaps,
    ),
  );
}
