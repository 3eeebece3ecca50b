// A stored draft belongs to one tab at a time. The browser frees a tab's locks when it closes, reloads or crashes.

const lockName = (name: string): string => `lintel draft ${name}`;

/** Takes a lock, and gives what releases it; or nothing, if it is taken. Over plain http there are no locks. */
export function takeLock(name: string): Promise<(() => void) | undefined> {
  if (!navigator.locks) return Promise.resolve(() => undefined);
  return new Promise((resolve, reject) => {
    const hold = (lock: Lock | null): Promise<void> | void =>
      lock ? new Promise((release) => resolve(release)) : resolve(undefined);
    navigator.locks.request(lockName(name), { ifAvailable: true }, hold).catch(reject);
  });
}

export async function isLocked(name: string): Promise<boolean> {
  const { held = [] } = (await navigator.locks?.query()) ?? {};
  return held.some((lock) => lock.name === lockName(name));
}

/** Does the work only if the lock is free, and tells whether it was. */
export async function ifUnlocked(name: string, work: () => Promise<unknown>): Promise<boolean> {
  const release = await takeLock(name);
  if (release) await work().finally(release);
  return release !== undefined;
}
