import { checkXmlSize } from '../../../base/limits';
import { defineStore } from '../../core/define-store';
import { openDock } from '../../core/layout';

interface MappingState {
  /** Whether the dock has the tab. */
  inUse: boolean;
  rules?: { name: string; bytes: Uint8Array };
  keepUnmatched: boolean;
}

export const useMapping = defineStore<MappingState>({ inUse: false, keepUnmatched: false });

export function openMapping(): void {
  useMapping.setState({ inUse: true });
  openDock('mapping');
}

export async function openRules(file: File): Promise<void> {
  checkXmlSize(file.size);
  useMapping.setState({ rules: { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) } });
  openMapping();
}
