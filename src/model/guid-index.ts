import type { Entity } from '../step/entity';
import type { StepFile } from '../step/step-file';

/** The instances of a class by GlobalId. It takes in what edits add, and checks what it finds against the file. */
class GuidIndex {
  /** A faulty file may give one GlobalId to several. */
  private readonly ids = new Map<string, number | Set<number>>();
  private revision: number;

  constructor(
    private readonly file: StepFile,
    private readonly className: string,
  ) {
    this.revision = file.revision;
    this.add(file.idsOfClass(className));
  }

  find(guid: string): Entity[] {
    const { file } = this;
    this.add(file.log.idsChanged(this.revision));
    this.revision = file.revision;
    const known = this.ids.get(guid) ?? [];
    return file.entities(typeof known === 'number' ? [known] : known).filter((found) => this.guidOf(found) === guid);
  }

  private guidOf(entity: Entity | undefined): string | undefined {
    return entity?.is(this.className) ? entity.text('GlobalId') : undefined;
  }

  private add(ids: readonly number[]): void {
    for (const id of ids) {
      const guid = this.guidOf(this.file.entity(id));
      if (!guid) continue;
      const known = this.ids.get(guid) ?? id;
      this.ids.set(guid, known === id ? id : (typeof known === 'number' ? new Set([known]) : known).add(id));
    }
  }
}

function finderAmong(className: string): (file: StepFile, guid: string) => Entity[] {
  const indexes = new WeakMap<StepFile, GuidIndex>();
  return (file, guid) => {
    if (!indexes.has(file)) indexes.set(file, new GuidIndex(file, className));
    return indexes.get(file)!.find(guid);
  };
}

const findObjects = finderAmong('IfcObjectDefinition');
const findRoots = finderAmong('IfcRoot');

/** All that have a GlobalId. Objects are tried first, since property sets and relationships outnumber them tenfold. */
export function allWithGuid(file: StepFile, guid: string, among: 'objects' | 'all' = 'objects'): Entity[] {
  const objects = findObjects(file, guid);
  return objects.length === 0 && among === 'all' ? findRoots(file, guid) : objects;
}
