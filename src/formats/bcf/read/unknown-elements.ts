import type { XmlElement } from '../../../base/xml';

const MARKUP = `Header Files File Filename Date Reference Topic ReferenceLinks ReferenceLink Title Priority Index Labels Label
  CreationDate CreationAuthor ModifiedDate ModifiedAuthor DueDate AssignedTo Stage Description BimSnippet ReferenceSchema
  DocumentReferences DocumentReference ReferencedDocument DocumentGuid Url RelatedTopics RelatedTopic Comments Comment
  Author Viewpoints Viewpoint Snapshot`;
const VISUALIZATION = `Components ViewSetupHints Selection Visibility Exceptions Coloring Color Component OriginatingSystem
  AuthoringToolId OrthogonalCamera PerspectiveCamera CameraViewPoint CameraDirection CameraUpVector ViewToWorldScale
  FieldOfView AspectRatio X Y Z Lines Line StartPoint EndPoint ClippingPlanes ClippingPlane Location Direction Bitmaps
  Bitmap Format Normal Up Height`;
const KNOWN = new Set(`${MARKUP} ${VISUALIZATION}`.toLowerCase().split(/\s+/));

const isEmpty = ({ text, attributes, children }: XmlElement): boolean =>
  text.trim() === '' && attributes.size === 0 && children.length === 0;

/** The names of a program's own elements, and of those that were dropped after 2.0. */
export function unknownElementsIn({ children }: XmlElement): string[] {
  return children.flatMap((child) => {
    if (KNOWN.has(child.name.toLowerCase())) return unknownElementsIn(child);
    return isEmpty(child) ? [] : child.name;
  });
}
