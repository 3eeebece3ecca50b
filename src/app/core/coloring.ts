import { defineStore } from './define-store';
import { useApp, type Overlay } from './store';

/** The model has one colouring at a time, so that a colour never has two meanings. */
export interface Coloring {
  /** The feature that it belongs to. */
  owner: string;
  /** Ends the words "Coloured by", on its chip and in Undo. */
  by: string;
  /** For colours that are known at once. Those that take time, or follow edits, come by `updateColors`. */
  overlay?: Overlay;
  /** What a click on its chip does, such as opening the panel that explains the colours. */
  open?(): void;
}

export const useColoring = defineStore<{ coloring: Coloring | null }>({ coloring: null });

/** By owner. They outlast a colouring, so that Undo brings it back with its colours. */
const computedColors = new Map<string, Overlay>();
let constructionOverlay: Overlay | null = null;

function showOverlays(): void {
  const { coloring } = useColoring.getState();
  const colors = coloring && (computedColors.get(coloring.owner) ?? coloring.overlay);
  const overlays = new Map<string, Overlay>();
  if (colors) overlays.set(coloring.owner, colors);
  if (constructionOverlay) overlays.set('construction', constructionOverlay);
  const shown = useApp.getState().overlays;
  if (shown.size !== overlays.size || [...overlays].some(([owner, overlay]) => shown.get(owner) !== overlay))
    useApp.setState({ overlays });
}

useColoring.subscribe(showOverlays);

export const isColoredBy = (owner: string): boolean => useColoring.getState().coloring?.owner === owner;

/** Takes the place of any other colouring. */
export function startColoring(coloring: Coloring): void {
  useColoring.setState({ coloring });
}

/** With an owner, it stops only that owner's colouring. */
export function stopColoring(owner?: string): void {
  if (owner === undefined || isColoredBy(owner)) useColoring.setState({ coloring: null });
}

/** Gives an owner's colours, which show whenever the colouring is that owner's. This is no step for Undo. */
export function updateColors(owner: string, overlay: Overlay | null): void {
  if (overlay) computedColors.set(owner, overlay);
  else computedColors.delete(owner);
  showOverlays();
}

/** The state of the works on a date lies over the colouring, as it also says what is not built yet. */
export function showConstruction(overlay: Overlay | null): void {
  constructionOverlay = overlay;
  showOverlays();
}
