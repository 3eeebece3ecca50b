import type { Field } from '../../panels/edit/field';
import type { Visibility } from './store';

/** By the word before the dot. */
interface ActionNames {
  checks: 'run';

  clash: 'open';

  color: 'toggle';

  compare: 'open' | 'overlay';

  cost: 'open' | 'color';

  cut: 'open' | 'plan' | 'box' | 'x' | 'y' | 'z' | 'face' | 'drawing' | 'clear';

  edit: 'save' | 'save-zip' | 'save-selection' | 'changes' | Field['kind'];

  export: 'glb';

  federation: 'models';

  help: 'open' | 'palette' | 'shortcuts';

  history: 'undo' | 'redo';

  ids: 'open' | 'require';

  inspector: 'back' | 'forward' | 'raw';

  issues: 'open' | 'new';

  layout: 'left-panel' | 'right-panel' | 'next-panel' | 'previous-panel' | 'theme';

  mapping: 'open';

  measure:
    | 'open'
    | 'distance'
    | 'angle'
    | 'area'
    | 'point'
    | 'gap'
    | 'faces'
    | 'room'
    | 'edge'
    | 'selection'
    | 'finish'
    | 'clear';

  offline: 'cache' | 'install';

  open: 'file' | 'add' | 'link' | 'sample' | 'close';

  reference: 'open';

  schedule: 'open';

  search: 'focus';

  select: 'box' | 'class' | 'parent' | 'all' | 'none';

  share: 'copy' | 'pack';

  table: 'toggle' | 'found' | 'selection';

  tool: 'cancel';

  view: 'fit' | 'zoom' | 'orthographic' | 'walk' | 'stop-walking' | 'home' | 'picture' | 'reset' | `side.${Side}`;

  views: 'open';

  visibility: 'hide' | 'isolate' | 'ghost' | 'show-all' | `switch.${keyof Visibility}`;
}

type Side = 'Top' | 'Front' | 'Right' | 'Back' | 'Left' | 'Bottom';

/** Such as `cut.plan`. A misspelt one does not compile. */
export type ActionId = { [Group in keyof ActionNames]: `${Group}.${ActionNames[Group]}` }[keyof ActionNames];
