import { Signal } from '../../viewer/signal';
import type { ElementRef } from './element-set';

/** Asks the inspector to show a record that cannot be selected, for features that the inspector itself builds on. */
export const recordRequests = new Signal<ElementRef>();
