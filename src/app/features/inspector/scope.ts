import type { Link } from '../../../model/elements';
import type { ElementSet } from '../../core/element-set';

/** What the rows of a sheet are about. */
export interface InspectorScope {
  /** The model that their links lead into. */
  model: number;
  /** The entity, if there is just one. */
  subject?: Link;
  /** What an edit applies to. */
  elements?: ElementSet;
  /** Asks for more of the lists that were cut. */
  loadMore?(): void;
}
