import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { ActionId } from './action-ids';
import type { ViewPart } from './view/parts';

/** The command palette and the shortcut sheet list every action; these are the other places. */
export type Placement = 'toolbar' | 'header' | 'context' | 'menu';

export interface Action {
  id: ActionId;
  label: string;
  /** One word of the label, to stand under its icon in the toolbar. */
  shortLabel?: string;
  /** Its heading in the palette and the shortcut sheet, and its section in menus. */
  group: 'File' | 'Edit' | 'Select' | 'Visibility' | 'View' | 'Tools' | 'Help';
  icon?: LucideIcon;
  /** Such as `H`, `Shift+H`, `Mod+K` or `Escape`. Of the enabled actions that share one, the first in order runs. */
  shortcut?: string;
  placement?: Placement[];
  /** Lower comes first; 50 unless told. */
  order?: number;
  enabled?(): boolean;
  /** Makes it a toggle. */
  checked?(): boolean;
  run(): unknown;
}

export type Slot =
  | 'page'
  | 'welcome'
  | 'welcome-offer'
  | 'canvas'
  | 'viewport'
  | 'toolbar'
  | 'title'
  | 'header'
  | 'left-top'
  | 'left-body'
  | 'right'
  | 'inspector'
  | 'status'
  | 'share';

/**
 * Of `welcome`, `left-body` and `right`, the first part that applies fills the place. The other slots show all theirs.
 * Parts of the `viewport` stack down its left edge, unless their style places them.
 */
export interface ShellPart {
  slot: Slot;
  /** Wrap it in React's `lazy`. */
  component: ComponentType;
  order?: number;
  when?(): boolean;
}

/** A tab of the bottom dock, or a way to browse the model in the left panel. */
export interface Panel {
  id: string;
  label: string;
  icon?: LucideIcon;
  component: ComponentType;
  order?: number;
  when?(): boolean;
}

/** A feature's share of a link or a saved view. */
export interface ViewState {
  /** Its name in the link: short, and never to change. */
  key: string;
  version: number;
  order?: number;
  /** Restored before the others while a packed model's IFC is still coming, since it can do without that. */
  isEarly?: boolean;
  /** Plain JSON, or `undefined` for the default. Name elements by GlobalId. May be async. */
  save(): unknown;
  /** Called once the models' data is open. `value` is untrusted, and `undefined` asks for the default. */
  restore(value: unknown, version: number): unknown;
}

export interface FileHandler {
  /** Such as `.ids`. */
  endings: string[];
  /** `head` is the start of the file as text. Without this test, the ending decides. */
  accepts?(name: string, head: string): boolean;
  open(file: File): unknown;
  /** For a dropped or typed link with one of the endings. */
  openLink?(link: string): unknown;
}

/** Something to do with a file that is opened while a model is open, other than replacing it or adding to it. */
export interface OpenChoice {
  label: string;
  hint: string;
  icon: LucideIcon;
  /** Whether it suits this many new files and these open models. */
  when?(fileCount: number, earlier: number[]): boolean;
  /** Runs once the new models are open beside the earlier ones. The likeliest earlier revision comes first. */
  run(added: number[], earlier: number[]): unknown;
}

/** A feature's own parameters in the page's address and in shared links. */
export interface AddressPart {
  /** The links of models to open besides those under `model`. */
  moreModels(address: URL): string[];
  /** Called once the models are open and the view is restored. */
  read(address: URL): void;
  /** Called after every hosted model has been named under `model`. */
  write(address: URL): void;
}

/** What `src/app/features/NAME/feature.ts` exports by default. It loads with the page, so keep its imports light. */
export interface Feature {
  actions?: Action[];
  parts?: ShellPart[];
  dockTabs?: Panel[];
  /** Tabs of the dock's Coordination place, for lists of things to look at in the model. */
  coordinationTabs?: Panel[];
  leftViews?: Panel[];
  viewParts?: ViewPart[];
  viewStates?: ViewState[];
  address?: AddressPart;
  /** For dropped or picked files that are not models. They run after the models of the same drop have opened. */
  fileHandlers?: FileHandler[];
  openChoices?: OpenChoice[];
  /** Is offered each dropped IFC file that has no shapes. With `true` it has used it, and the file is not listed. */
  takeFile?(model: number, name: string): Promise<boolean>;
  /** Runs once, as the page starts. */
  start?(): void;
  /** Runs when a model is about to be opened: the time to fetch what will then be needed. */
  prepare?(): unknown;
  /** Runs once the model's data can be read. */
  modelOpened?(model: number): unknown;
  /** Gives `false` to keep the model open. */
  mayClose?(model: number): boolean | Promise<boolean>;
  modelClosed?(model: number): void;
}
