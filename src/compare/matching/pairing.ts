import { containerOf, wholeOf } from '../../model/structure';
import type { Entity } from '../../step/entity';
import type { MatchCandidate } from './candidate';

/** Which elements are one and the same in the two versions. */
export class Pairing {
  /** By old id. */
  readonly newIds = new Map<number, number>();
  /** By new id. */
  readonly oldIds = new Map<number, number>();
  /** Twins say the same and stand in one place, so the first of each set stands for all. By new id. */
  private readonly firstTwins = new Map<number, number>();

  add(oldId: number, newId: number): void {
    this.newIds.set(oldId, newId);
    this.oldIds.set(newId, oldId);
  }

  /** Whether an old element is this new one, or its twin. */
  isSame(oldId: number, newId: number): boolean {
    return this.standIn(this.newIds.get(oldId)) === this.standIn(newId);
  }

  /** Takes in the candidates that found a partner. */
  addAll(candidates: MatchCandidate[]): void {
    const paired = candidates.filter(({ isNew, partner }) => partner && !isNew);
    for (const { element, partner } of paired) this.add(element.id, partner!.element.id);
    const twinSets = [...new Set(paired.flatMap(({ twins }) => (twins ? [twins] : [])))];
    for (const twins of twinSets) {
      for (const { partner } of twins) this.firstTwins.set(partner!.element.id, twins[0].partner!.element.id);
    }
    for (const twins of twinSets) this.sortOut(twins);
  }

  private standIn(newId: number | undefined): number | undefined {
    return newId === undefined ? undefined : (this.firstTwins.get(newId) ?? newId);
  }

  /** Twins may belong to different wholes, which is known only once those are matched. Each then keeps its own. */
  private sortOut(twins: MatchCandidate[]): void {
    const parentsOf = (element: Entity, toNew: (id: number) => number | undefined): string =>
      [containerOf(element), wholeOf(element)].map((parent) => parent && this.standIn(toNew(parent.id))).join();
    const waiting = new Map<string, number[]>();
    for (const { partner } of twins) {
      const key = parentsOf(partner!.element, (id) => id);
      if (!waiting.get(key)?.push(partner!.element.id)) waiting.set(key, [partner!.element.id]);
    }
    const found = twins.map(({ element }) => waiting.get(parentsOf(element, (id) => this.newIds.get(id)))?.pop());
    const leftOver = [...waiting.values()].flat();
    twins.forEach(({ element }, at) => this.add(element.id, found[at] ?? leftOver.pop()!));
  }
}
