import { useIds, type ModelResult } from '../ids-store';

export function useShownResult(): ModelResult | undefined {
  return useIds(({ results, shownModel }) => results.find(({ model }) => model === shownModel) ?? results.at(0));
}
