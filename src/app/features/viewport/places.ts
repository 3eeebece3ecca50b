import { service } from '../../../worker/client';

export const places = service('places');
