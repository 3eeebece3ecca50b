import { Palette } from 'lucide-react';
import { stopColoring, useColoring } from '../../core/coloring';
import { fieldsOf, viewPart } from '../../core/view/parts';

/** The one colouring, whichever feature it belongs to. */
export const coloringPart = viewPart({
  ...fieldsOf(useColoring, { coloring: null }),
  order: 20,
  describe: (_, { coloring }) => (coloring ? `Colour by ${coloring.by}` : 'Stop colouring'),
  chips() {
    const { coloring } = useColoring.getState();
    if (!coloring) return [];
    const { by, open } = coloring;
    return [{ id: 'coloring', label: `Coloured by ${by}`, icon: Palette, clear: () => stopColoring(), open }];
  },
});
