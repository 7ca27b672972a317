import { zodResolver } from '@hookform/resolvers/zod';
import { type ComponentProps, useId } from 'react';
import { type FieldError, useFieldArray, useForm, useWatch } from 'react-hook-form';
import { type Invoice, type Line, schema, totalOf } from './schema.ts';

const NEW_LINE: Line = { description: '', quantity: 1, price: 0 };

// deps: a change to a line can put the deposit right, so its error is worked out again too.
const LINE_NUMBER = { valueAsNumber: true, deps: 'deposit' } as const;

export default function App({ onSubmit }: { onSubmit: (invoice: Invoice) => void }) {
  const {
    control,
    register,
    handleSubmit,
    formState: { errors },
  } = useForm({
    resolver: zodResolver(schema),
    defaultValues: { lines: [NEW_LINE], deposit: 0 },
  });
  const { fields, append, remove } = useFieldArray({ control, name: 'lines' });
  const [business, lines] = useWatch({ control, name: ['business', 'lines'] });

  return (
    <form noValidate onSubmit={handleSubmit((invoice) => onSubmit(invoice))}>
      <h1>New invoice</h1>
      <Field label="Customer" error={errors.customer} {...register('customer')} />
      <label>
        <input type="checkbox" {...register('business')} /> Business
      </label>
      {business && <Field label="VAT number" error={errors.vatNumber} {...register('vatNumber')} />}

      {fields.map((field, index) => {
        const wrong = errors.lines?.[index];
        return (
          <fieldset key={field.id}>
            <legend>Line {index + 1}</legend>
            <Field
              label="Description"
              error={wrong?.description}
              {...register(`lines.${index}.description`)}
            />
            <Field
              label="Quantity"
              type="number"
              error={wrong?.quantity}
              {...register(`lines.${index}.quantity`, LINE_NUMBER)}
            />
            <Field
              label="Price"
              type="number"
              error={wrong?.price}
              {...register(`lines.${index}.price`, LINE_NUMBER)}
            />
            <button type="button" disabled={fields.length === 1} onClick={() => remove(index)}>
              Remove
            </button>
          </fieldset>
        );
      })}
      <button type="button" onClick={() => append(NEW_LINE)}>
        Add line
      </button>

      <p>Total: {totalOf(lines).toFixed(2)}</p>
      <Field
        label="Deposit"
        type="number"
        error={errors.deposit}
        {...register('deposit', { valueAsNumber: true })}
      />
      <button type="submit">Save</button>
    </form>
  );
}

function Field({ label, error, ...props }: { label: string; error?: FieldError } & ComponentProps<'input'>) {
  const errorId = useId();
  return (
    <div>
      <label>
        {label} <input aria-invalid={Boolean(error)} aria-describedby={errorId} {...props} />
      </label>
      <p id={errorId}>{error?.message}</p>
    </div>
  );
}
