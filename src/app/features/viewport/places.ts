import { service } from '../../../worker/client';
import type * as Places from '../../../worker/services/places';

export const places = service<typeof Places>('places');
