import type { Topic } from '../../../formats/bcf/bcf';

/** Projects name their own statuses, so this knows only the usual words. */
export const isSettled = ({ status = '' }: Topic): boolean =>
  /^(closed|resolved|done|solved|fixed|approved)$/i.test(status);
