export interface Stored<Value> {
  read(): Value | undefined;
  /** `undefined` removes it. Gives `false` where the browser refuses, as when storage is full or turned off. */
  write(value: Value | undefined): boolean;
}

/** A small value kept on the device. `parse` checks what comes back, of any version, and gives `undefined` or throws. */
export function stored<Value>(
  name: string,
  version: number,
  parse: (value: unknown, version: number) => Value | undefined,
  /** `sessionStorage` is one tab's own, and ends with it. */
  area: 'localStorage' | 'sessionStorage' = 'localStorage',
): Stored<Value> {
  const key = `lintel:${name}`;
  return {
    read() {
      try {
        const entry = JSON.parse(globalThis[area].getItem(key) ?? '') as { version: number; value: unknown };
        return entry.version <= version ? parse(entry.value, entry.version) : undefined;
      } catch {
        return undefined;
      }
    },
    write(value) {
      try {
        if (value === undefined) globalThis[area].removeItem(key);
        else globalThis[area].setItem(key, JSON.stringify({ version, value }));
        return true;
      } catch {
        return false;
      }
    },
  };
}

let hasAskedToPersist = false;

/** Without this the browser may clear drafts when the disk runs low. Firefox asks the user, so it waits for real work. */
export function askForPersistentStorage(): void {
  if (hasAskedToPersist) return;
  hasAskedToPersist = true;
  navigator.storage?.persist?.().catch(() => undefined);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
