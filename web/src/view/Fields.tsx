import type { VNode } from 'preact';
import type { Field } from '../kit/fields';
import type { Problem } from '../kit/problem';
import { FieldView } from './FieldView';

interface FieldsProps {
  fields: Record<string, Field>;
  values: Readonly<Record<string, string>>;
  problem?: Problem;
  onChange(name: string, value: string, file?: Uint8Array): void;
}

export function Fields({ fields, values, problem, onChange }: FieldsProps): VNode {
  const hasPlace = problem?.field !== undefined && problem.field in fields;
  return (
    <>
      <div class="fields">
        {Object.entries(fields).map(([name, field]) => (
          <FieldView
            key={name}
            name={name}
            field={field}
            value={values[name] ?? ''}
            problem={problem?.field === name ? problem : undefined}
            onChange={(value, file) => onChange(name, value, file)}
          />
        ))}
      </div>
      {problem && !hasPlace && (
        <p class="problem" role="alert">
          {problem.message}
        </p>
      )}
    </>
  );
}
