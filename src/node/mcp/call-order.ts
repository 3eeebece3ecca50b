const settled = (work: Promise<unknown>): Promise<void> =>
  work.then(
    () => undefined,
    () => undefined,
  );

/** A client may send many calls at once. They must act as if each had waited for the one before. */
export class CallOrder {
  private lastChange = Promise.resolve();
  private allEarlier = Promise.resolve();

  /** Runs after the changes that came before it, beside other reads. */
  read<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.lastChange.then(work);
    this.allEarlier = settled(Promise.allSettled([this.allEarlier, result]));
    return result;
  }

  /** Runs alone, after all that came before it. */
  change<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.allEarlier.then(work);
    this.allEarlier = this.lastChange = settled(result);
    return result;
  }
}
