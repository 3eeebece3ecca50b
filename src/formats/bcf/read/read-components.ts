import type { XmlElement } from '../../../base/xml';
import type { ComponentColoring, Component, Viewpoint } from '../bcf';
import { attributeOf, xmlElementAt, elementsAt, flagOf, textAt } from './xml-values';

type Components = Pick<Viewpoint, 'selected' | 'defaultVisible' | 'exceptions' | 'hints' | 'colorings'>;

function componentOf(element: XmlElement): Component {
  return {
    guid: attributeOf(element, 'IfcGuid'),
    system: textAt(element, 'OriginatingSystem'),
    toolId: textAt(element, 'AuthoringToolId'),
  };
}

function colorOf(element: XmlElement): string | undefined {
  return /^#?((?:[\dA-F]{2}){3,4})$/.exec(attributeOf(element, 'Color')?.toUpperCase() ?? '')?.[1];
}

/** BCF 2.0 has one list, with flags on each component. */
function readFlagged(listed: XmlElement[]): Components {
  const isVisible = (element: XmlElement): boolean | undefined => flagOf(element, 'Visible');
  // With no flags at all, as in 1.0, the list is the selection.
  const isSelected = (element: XmlElement): boolean =>
    flagOf(element, 'Selected') ?? (isVisible(element) === undefined && !colorOf(element));
  const hidden = listed.filter((element) => isVisible(element) === false);
  // To list a component only to say that it is visible implies that the unlisted ones are not.
  const showsOnlyListed =
    hidden.length === 0 && listed.some((element) => isVisible(element) && !isSelected(element) && !colorOf(element));
  const colorings = new Map<string, ComponentColoring>();
  for (const element of listed) {
    const color = colorOf(element);
    if (color && !colorings.has(color)) colorings.set(color, { color, components: [] });
    if (color) colorings.get(color)!.components.push(componentOf(element));
  }
  return {
    selected: listed.filter(isSelected).map(componentOf),
    defaultVisible: !showsOnlyListed,
    exceptions: (showsOnlyListed ? listed : hidden).map(componentOf),
    colorings: [...colorings.values()],
  };
}

export function readComponents(components: XmlElement | undefined): Components {
  const flagged = elementsAt(components, 'Component');
  if (flagged.length > 0) return readFlagged(flagged);
  const visibility = xmlElementAt(components, 'Visibility');
  const hints = xmlElementAt(visibility, 'ViewSetupHints') ?? xmlElementAt(components, 'ViewSetupHints');
  const exceptions = elementsAt(visibility, 'Exceptions', 'Component').map(componentOf);
  return {
    selected: elementsAt(components, 'Selection', 'Component').map(componentOf),
    // 3.0 makes it false by default, but no one means an empty view by saying nothing.
    defaultVisible: flagOf(visibility, 'DefaultVisibility') ?? exceptions.length === 0,
    exceptions,
    hints: hints && {
      spaces: flagOf(hints, 'SpacesVisible') ?? false,
      spaceBoundaries: flagOf(hints, 'SpaceBoundariesVisible') ?? false,
      openings: flagOf(hints, 'OpeningsVisible') ?? false,
    },
    colorings: elementsAt(components, 'Coloring', 'Color').flatMap((element) => {
      const color = colorOf(element);
      const listed = [...elementsAt(element, 'Component'), ...elementsAt(element, 'Components', 'Component')];
      return color && listed.length > 0 ? { color, components: listed.map(componentOf) } : [];
    }),
  };
}
