import type { ReactElement } from 'react';
import type { Field } from '../../../panels/edit/field';
import { AttributeForm } from './attribute-form';
import { ClassForm } from './class-form';
import { ClassificationForm } from './classification-form';
import { ContainerForm } from './container-form';
import type { FormProps } from './edit-form';
import { PropertyForm } from './property-form';
import { SetForm } from './set-form';

export default function FieldForm({ field, ...props }: FormProps<Field['kind']>): ReactElement {
  switch (field.kind) {
    case 'attribute':
      return <AttributeForm field={field} {...props} />;
    case 'property':
      return <PropertyForm field={field} {...props} />;
    case 'set':
      return <SetForm field={field} {...props} />;
    case 'classification':
      return <ClassificationForm field={field} {...props} />;
    case 'class':
      return <ClassForm field={field} {...props} />;
    case 'container':
      return <ContainerForm field={field} {...props} />;
  }
}
