export { EditMenu } from './edit-menu';
export { recordStep, refresh } from './editing';
export { RowEditor, SectionEditor } from './inspector-hooks';
export { editKey } from './open-form';
