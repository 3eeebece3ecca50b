import type { UnitSystem } from '../../model/unit-systems';
import { isKey } from '../../query/key-labels';
import { defineStore } from './define-store';
import { isRecord, stored } from './storage';

/** How a person likes to read values. It is kept on the device, and holds for every model. */
interface InspectorSettings {
  /** Query keys, in the order of pinning. */
  pinned: string[];
  hidesEmpty: boolean;
  system: UnitSystem;
}

const DEFAULTS: InspectorSettings = { pinned: [], hidesEmpty: false, system: 'file' };

function parseSettings(value: unknown): InspectorSettings | undefined {
  if (!isRecord(value)) return undefined;
  const { pinned, hidesEmpty, system } = value;
  return {
    pinned: Array.isArray(pinned) ? pinned.filter(isKey) : [],
    hidesEmpty: hidesEmpty === true,
    system: system === 'metric' || system === 'imperial' ? system : 'file',
  };
}

const kept = stored('inspector', 1, parseSettings);

export const useInspectorSettings = defineStore(kept.read() ?? DEFAULTS);

export const useUnitSystem = (): UnitSystem => useInspectorSettings((settings) => settings.system);

/** It starts from what is stored, since another tab may have changed that. */
export function changeSettings(change: (settings: InspectorSettings) => Partial<InspectorSettings>): void {
  const before = kept.read() ?? useInspectorSettings.getState();
  const after = { ...before, ...change(before) };
  kept.write(after);
  useInspectorSettings.setState(after);
}

export function setPinned(key: string, isPinned: boolean): void {
  changeSettings(({ pinned }) => ({
    pinned: [...pinned.filter((other) => other !== key), ...(isPinned ? [key] : [])],
  }));
}
