import { dequal } from 'dequal';
import { DEFAULT_TOLERANCES, isTolerance, type Tolerances } from '../../../compare/comparison';
import { isColoredBy, stopColoring } from '../../core/coloring';
import type { ViewState } from '../../core/contributions';
import { notify } from '../../core/notices';
import { isRecord } from '../../core/storage';
import { modelById, useApp, type ListedModel } from '../../core/store';
import { directLink } from '../open';
import { BLEND_MODES, OVERLAY, useBlend } from './blend';
import { useCompare } from './compare-store';
import { COLOR_OWNER, colorByChange, compareAgain, openChanges, showComparison, startComparing } from './comparing';

const PARAMETER = 'compare';

function hostedAt(link: string): ListedModel | undefined {
  try {
    const url = directLink(link, document.baseURI);
    return useApp.getState().models.find((model) => model.url === url);
  } catch {
    // Opening the link has already said what is wrong with it.
    return undefined;
  }
}

export const oldVersionLinks = ({ searchParams }: URL): string[] => searchParams.getAll(PARAMETER).slice(0, 1);

/** `?model=NEW&compare=OLD`. Of several models, the first is the new version. */
export function compareAsAddressed(url: URL): void {
  const [oldLink] = oldVersionLinks(url);
  if (oldLink === undefined) return;
  const newLink = url.searchParams.get('model');
  const [old, now] = [hostedAt(oldLink), newLink === null ? undefined : hostedAt(newLink)];
  if (old && now && old !== now) {
    // The link's view may have started it already, and says how it is shown.
    const pair = { oldModel: old.id, newModel: now.id };
    if (!dequal(pair, useCompare.getState().pair)) void showComparison(pair);
  } else if (old && (now || newLink === null)) {
    notify({ kind: 'warning', message: 'A link to a comparison needs two different models: ?model=NEW&compare=OLD.' });
  }
}

export function addressComparison({ searchParams }: URL): void {
  searchParams.delete(PARAMETER);
  const { pair } = useCompare.getState();
  const [oldLink, newLink] = pair ? [pair.oldModel, pair.newModel].map((id) => modelById(id)?.url) : [];
  if (!oldLink || !newLink || oldLink === newLink) return;
  const others = searchParams.getAll('model').filter((link) => link !== oldLink && link !== newLink);
  searchParams.delete('model');
  for (const link of [newLink, ...others]) searchParams.append('model', link);
  searchParams.set(PARAMETER, oldLink);
}

function tolerancesIn(saved: Record<string, unknown>): Tolerances {
  const read = (name: keyof Tolerances): number =>
    isTolerance(name, saved[name]) ? saved[name] : DEFAULT_TOLERANCES[name];
  return { tolerance: read('tolerance'), valueTolerance: read('valueTolerance') };
}

/** Which models are compared, by their names, and how they are shown. */
export const compareState: ViewState = {
  key: 'compare',
  version: 1,
  order: 60,
  save() {
    const { pair, tolerances } = useCompare.getState();
    if (!pair) return undefined;
    const [old, now] = [pair.oldModel, pair.newModel].map((id) => modelById(id)?.name);
    return { old, new: now, ...tolerances, ...useBlend.getState(), colored: isColoredBy(COLOR_OWNER) };
  },
  restore(saved) {
    useBlend.setState(OVERLAY);
    if (!isRecord(saved)) return;
    const [old, now] = [saved.old, saved.new].map((name) =>
      useApp.getState().models.find((model) => model.name === name),
    );
    if (!old || !now || old === now) return;
    const mode = BLEND_MODES.find((known) => known === saved.mode) ?? OVERLAY.mode;
    const position = typeof saved.position === 'number' ? Math.min(1, Math.max(0, saved.position)) : OVERLAY.position;
    useBlend.setState({ mode, position });
    if (saved.colored === true) colorByChange();
    else stopColoring(COLOR_OWNER);

    const before = useCompare.getState();
    const [pair, tolerances] = [{ oldModel: old.id, newModel: now.id }, tolerancesIn(saved)];
    useCompare.setState({ tolerances });
    // Not awaited: the rest of the view need not wait for the result.
    if (!dequal(pair, before.pair)) {
      openChanges();
      void startComparing(pair);
    } else if (!dequal(tolerances, before.tolerances)) void compareAgain();
  },
};
