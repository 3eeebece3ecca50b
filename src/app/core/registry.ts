import type { ActionId } from './action-ids';
import type { Action, Feature, FileHandler, Panel, ShellPart, ViewState } from './contributions';
import { attempt } from './notices';
import type { ViewPart } from './view/parts';

const DEFAULT_ORDER = 50;

/** What the features contribute, in order. Filled once, before the first render. */
export const registry = {
  features: [] as Feature[],
  actions: [] as Action[],
  parts: [] as ShellPart[],
  dockTabs: [] as Panel[],
  coordinationTabs: [] as Panel[],
  leftViews: [] as Panel[],
  viewStates: [] as ViewState[],
  viewParts: [] as ViewPart[],
  fileHandlers: [] as FileHandler[],
};

export function registerFeatures(features: Feature[]): void {
  const ordered = <Item extends { order?: number }>(pick: (feature: Feature) => Item[] | undefined): Item[] =>
    features
      .flatMap((feature) => pick(feature) ?? [])
      .sort((a, b) => (a.order ?? DEFAULT_ORDER) - (b.order ?? DEFAULT_ORDER));
  registry.features = features;
  registry.actions = ordered((feature) => feature.actions);
  registry.parts = ordered((feature) => feature.parts);
  registry.dockTabs = ordered((feature) => feature.dockTabs);
  registry.coordinationTabs = ordered((feature) => feature.coordinationTabs);
  registry.leftViews = ordered((feature) => feature.leftViews);
  registry.viewStates = ordered((feature) => feature.viewStates);
  registry.viewParts = ordered((feature) => feature.viewParts);
  registry.fileHandlers = features.flatMap((feature) => feature.fileHandlers ?? []);
}

export const isEnabled = (action: Action): boolean => action.enabled?.() ?? true;
export const applies = (item: ShellPart | Panel): boolean => item.when?.() ?? true;

export async function runAction(id: ActionId): Promise<void> {
  const action = registry.actions.find((candidate) => candidate.id === id);
  if (action && isEnabled(action)) await attempt(() => action.run());
}
