import { service } from '../../../worker/client';

export const topicService = service('topics');
