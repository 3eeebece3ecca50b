import { service } from '../../../worker/client';
import type * as Topics from '../../../worker/services/topics';

export const topicService = service<typeof Topics>('topics');
