import { useState, type ReactElement } from 'react';
import type { DrawingFormat } from '../../../api/export-drawing';
import { closeDialog } from '../../core/layout';
import { attempt } from '../../core/notices';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Segmented, Select } from '../../ui/select';
import type { DrawingOf } from './ask-for-drawing';
import { saveDrawing } from './save-drawing';

const FORMATS = [
  { id: 'svg', label: 'SVG, to print' },
  { id: 'dxf', label: 'DXF, for CAD' },
] as const;
const SCALES = [10, 20, 48, 50, 96, 100, 200, 500, 1000, 2000].map((id) => ({ id, label: `1:${id}` }));
const SIZES: Record<DrawingFormat, string> = {
  svg: 'Printed at 100%, it is true to scale.',
  dxf: 'It is at full size, in metres. The scale sets the size of the lettering.',
};

export default function DrawingDialog({ of }: { of: DrawingOf }): ReactElement {
  const [format, setFormat] = useState<DrawingFormat>('svg');
  const [scale, setScale] = useState(100);
  const save = (): void => {
    closeDialog();
    void attempt(() => saveDrawing(of, format, scale), 'The drawing was not saved');
  };
  const footer = (
    <Button variant="primary" onPress={save}>
      Save
    </Button>
  );
  return (
    <Dialog title={`Save the ${of === 'plan' ? 'plan' : 'section'} as a drawing`} footer={footer}>
      <div className="stack">
        <Segmented<DrawingFormat> label="Format" options={FORMATS} value={format} onChange={setFormat} />
        <Select<number> label="Scale" options={SCALES} value={scale} onChange={setScale} />
        <p className="muted">{SIZES[format]} Hidden and ghosted elements are left out.</p>
      </div>
    </Dialog>
  );
}
