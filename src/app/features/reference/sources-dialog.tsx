import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { FileTrigger } from 'react-aria-components';
import { attempt } from '../../core/notices';
import { Button, IconButton } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { useSources } from './descriptions';
import { addSource, removeSource } from './source-store';

async function addFiles(files: FileList | null): Promise<void> {
  for (const file of [...(files ?? [])]) await attempt(() => addSource(file), `${file.name} could not be added`);
}

export function SourcesDialog(): ReactElement {
  const sources = useSources((state) => state.sources);
  const footer = (
    <FileTrigger allowsMultiple acceptedFileTypes={['.ifcdoc', '.ifc', '.ifczip', '.ifcxml']} onSelect={addFiles}>
      <Button variant="primary" icon={Plus}>
        Add a file
      </Button>
    </FileTrigger>
  );
  return (
    <Dialog title="Descriptions and model views" footer={footer}>
      <div className="stack">
        <p className="muted">
          Add an IfcDoc file or a library of property set templates, here or by dropping it on the page. Its
          descriptions show in the inspector and the reference, and its model views in the reference and under
          Validation. They stay on this device.
        </p>
        {sources.map(({ name, descriptions }) => (
          <div key={name} className="row">
            <span className="grow truncate">{name}</span>
            <span className="muted">{descriptions.size.toLocaleString('en')}</span>
            <IconButton icon={Trash2} label={`Remove ${name}`} onPress={() => void removeSource(name)} />
          </div>
        ))}
      </div>
    </Dialog>
  );
}
