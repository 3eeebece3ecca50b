import { showDialog } from '../../core/layout';

/** Opens the dialog in which IfcDoc files and template libraries are added and removed. */
export async function showSources(): Promise<void> {
  const { SourcesDialog } = await import('./sources-dialog');
  showDialog(<SourcesDialog />);
}
