import {
  AppWindow,
  Blocks,
  Box,
  BrickWall,
  Building2,
  Cable,
  Component,
  DoorOpen,
  Fence,
  FolderKanban,
  Grid3x3,
  House,
  Layers,
  MapPin,
  Minus,
  PenLine,
  RectangleVertical,
  Route,
  Scan,
  Sofa,
  SquareDashed,
  Square,
  TrainTrack,
  type LucideIcon,
} from 'lucide-react';
import type { ElementKind } from '../../../model/outline';

const BY_KIND: Partial<Record<ElementKind, LucideIcon>> = {
  project: FolderKanban,
  site: MapPin,
  facility: Building2,
  storey: Layers,
  space: Scan,
  opening: SquareDashed,
};

const BY_NAME: [RegExp, LucideIcon][] = [
  [/^Ifc(Railway|Rail|TrackElement)$/, TrainTrack],
  [/^Ifc(Curtain)?Wall/, BrickWall],
  [/^IfcDoor/, DoorOpen],
  [/^IfcWindow/, AppWindow],
  [/^Ifc(Slab|Covering|Plate|Footing)/, Square],
  [/^IfcRoof/, House],
  [/^Ifc(Column|Pile)/, RectangleVertical],
  [/^Ifc(Beam|Member)/, Minus],
  [/^Ifc(Stair|Ramp)/, Blocks],
  [/^IfcRailing/, Fence],
  [/Furni/, Sofa],
  [/^Ifc(Flow|Pipe|Duct|Cable|Distribution)/, Cable],
  [/^IfcElementAssembly/, Component],
  [/^IfcGrid/, Grid3x3],
  [/^Ifc(Alignment|Road$)/, Route],
  [/^IfcAnnotation/, PenLine],
];

export function classIcon({ name, kind }: { name: string; kind: ElementKind }): LucideIcon {
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? BY_KIND[kind] ?? Box;
}
