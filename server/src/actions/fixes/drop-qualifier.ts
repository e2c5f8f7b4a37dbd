import type { QuickFix } from '../action';
import { labelAt } from '../locate';
import { replacement } from '../writing/removal';

/** Before Java 21, an enum constant in a label is a simple name. */
export const dropQualifier: QuickFix = ({ cause, span }, file) => {
  const label = cause === 'qualified-enum' ? labelAt(span, file)?.label.node : undefined;
  if (label?.kind !== 'constant-label' || label.value.kind !== 'field-access') return [];
  const name = file.textOf(label.value.name);
  return [
    {
      id: 'drop-qualifier',
      title: `Change to ${name}`,
      isPreferred: true,
      build: () => [{ file, edits: [replacement(label, name, file)] }],
    },
  ];
};
