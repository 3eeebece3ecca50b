import { Undo2 } from 'lucide-react';
import { useEffect, useRef, useState, type PointerEvent, type ReactElement } from 'react';
import type { Vec2 } from '../../../../base/vector';
import { IconButton } from '../../../ui/button';
import { TextField } from '../../../ui/fields';
import { Segmented, type Option } from '../../../ui/select';
import { drawMarked, type Mark } from './marks';

const TOOLS: Option<Mark['kind']>[] = [
  { id: 'arrow', label: 'Arrow' },
  { id: 'ring', label: 'Ring' },
  { id: 'note', label: 'Note' },
];
/** Pixels. A shorter drag is a slip of the hand. */
const LEAST_DRAG = 6;

interface SnapshotEditorProps {
  picture: ImageBitmap;
  marks: Mark[];
  onChange(marks: Mark[]): void;
}

function pixelAt({ currentTarget: canvas, clientX, clientY }: PointerEvent<HTMLCanvasElement>): Vec2 {
  const box = canvas.getBoundingClientRect();
  return [((clientX - box.left) * canvas.width) / box.width, ((clientY - box.top) * canvas.height) / box.height];
}

const isMeant = ({ kind, from, to }: Mark): boolean =>
  kind === 'note' || Math.hypot(to[0] - from[0], to[1] - from[1]) >= LEAST_DRAG;

export function SnapshotEditor({ picture, marks, onChange }: SnapshotEditorProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [kind, setKind] = useState<Mark['kind']>('arrow');
  const [text, setText] = useState('');
  const [growing, setGrowing] = useState<Mark>();
  useEffect(() => {
    drawMarked(canvas.current!.getContext('2d')!, picture, growing ? [...marks, growing] : marks);
  }, [picture, marks, growing]);

  function begin(event: PointerEvent<HTMLCanvasElement>): void {
    if (kind === 'note' && !text.trim()) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setGrowing({ kind, from: pixelAt(event), to: pixelAt(event), text: text.trim() });
  }

  function finish(event: PointerEvent<HTMLCanvasElement>): void {
    const mark = growing && { ...growing, to: pixelAt(event) };
    if (mark && isMeant(mark)) onChange([...marks, mark]);
    if (mark?.kind === 'note') setText('');
    setGrowing(undefined);
  }

  return (
    <div className="snapshot-editor">
      <div className="row">
        <Segmented<Mark['kind']> label="Draw" options={TOOLS} value={kind} onChange={setKind} />
        {kind === 'note' ? (
          <TextField
            className="grow"
            label="Text of the note"
            hideLabel
            placeholder="Type it, then click the picture"
            autoFocus
            value={text}
            onChange={setText}
          />
        ) : (
          <span className="grow truncate muted">Drag to draw.</span>
        )}
        <IconButton
          icon={Undo2}
          label="Take back the last mark"
          isDisabled={marks.length === 0}
          onPress={() => onChange(marks.slice(0, -1))}
        />
      </div>
      <canvas
        ref={canvas}
        role="img"
        aria-label="Picture of the view"
        width={picture.width}
        height={picture.height}
        onPointerDown={begin}
        onPointerMove={(event) => growing && setGrowing({ ...growing, to: pixelAt(event) })}
        onPointerUp={finish}
        onPointerCancel={() => setGrowing(undefined)}
      />
    </div>
  );
}
