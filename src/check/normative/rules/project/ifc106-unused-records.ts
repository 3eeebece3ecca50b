import { normativeRule } from '../../normative-rule';
import { unreachedIds } from '../../reachable';

export default normativeRule({
  code: 'IFC106',
  title: 'Every record is used',
  remedy: 'Remove it, or attach it to what it describes.',
  isPractice: true,
  appliesTo: () => true,
  prepare: unreachedIds,
  *checkFile(file, unreached) {
    for (const id of unreached)
      yield { at: file.entity(id), problem: 'No object, type or relationship leads to this record.' };
  },
});
