import { countOf } from '../../../wording';
import { normativeRule } from '../../normative-rule';

export default normativeRule({
  code: 'PJS101',
  title: 'There is one project',
  remedy: 'Give the file exactly one IfcProject, unless it is a library.',
  isPractice: true,
  appliesTo: () => true,
  *checkFile(file) {
    const projects = file.ofClass('IfcProject');
    if (projects.length !== 1)
      yield { at: projects[1], problem: `The file has ${countOf(projects.length, 'project')}.` };
  },
});
