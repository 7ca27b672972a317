import { zodResolver } from '@hookform/resolvers/zod';
import { useEffect } from 'react';
import { FormProvider, useController, useFieldArray, useForm, useWatch } from 'react-hook-form';
import { z } from 'zod';

type Line = { quantity: unknown; price: unknown };
const sum = (lines: Line[]) =>
  lines.reduce((all, line) => all + Number(line.quantity) * Number(line.price), 0);
const money = new Intl.NumberFormat('en-IE', { style: 'currency', currency: 'EUR' });

const schema = z
  .object({
    customer: z.string().trim().min(1),
    business: z.boolean(),
    vatNumber: z.string(),
    lines: z.array(
      z.object({
        description: z.string().min(1),
        quantity: z.coerce.number().int().positive(),
        price: z.coerce.number().nonnegative(),
      }),
    ),
    deposit: z.coerce.number().nonnegative(),
  })
  .superRefine((form, context) => {
    if (form.business && !form.vatNumber)
      context.addIssue({ code: 'custom', path: ['vatNumber'], message: 'Needed' });
    if (form.deposit > sum(form.lines) + 0.001)
      context.addIssue({ code: 'custom', path: ['deposit'], message: 'Too much' });
  });

function Input({ name, label, type }: { name: string; label: string; type?: string }) {
  const { field, fieldState } = useController({ name });
  return (
    <>
      <input
        type={type}
        step="any"
        aria-label={label}
        aria-invalid={fieldState.invalid}
        aria-describedby={`hint ${name}`}
        {...field}
      />
      <div id={name} hidden={!fieldState.invalid}>
        {fieldState.error?.message}
      </div>
    </>
  );
}

export function App({ onSubmit }: { onSubmit: (invoice: object) => void }) {
  const line = { description: '', quantity: '1', price: '0' };
  const form = useForm({
    resolver: zodResolver(schema),
    mode: 'onChange',
    defaultValues: { customer: '', business: false, vatNumber: '', lines: [line], deposit: '0' },
  });
  const { control, trigger } = form;
  const { fields, append, remove } = useFieldArray({ control, name: 'lines' });
  const lines = useWatch({ control, name: 'lines' });
  const business = useWatch({ control, name: 'business' });
  const total = sum(lines);
  useEffect(() => void trigger('deposit'), [total, trigger]);

  return (
    <FormProvider {...form}>
      <form
        onSubmit={form.handleSubmit((values) => {
          onSubmit({ ...values, vatNumber: business ? values.vatNumber : '' });
          form.reset();
        })}
      >
        <p id="hint">Everything is needed.</p>
        <Input name="customer" label="Customer" />
        <input type="checkbox" aria-label="Business customer" {...form.register('business')} />
        <div hidden={!business}>
          <Input name="vatNumber" label="VAT number" />
        </div>
        <table>
          <tbody>
            {fields.map((field, i) => (
              <tr key={field.id}>
                <td>
                  <button
                    type="button"
                    aria-label={`Remove line ${i + 1}`}
                    onClick={() => fields.length > 1 && remove(i)}
                  >
                    ×
                  </button>
                </td>
                <td>
                  <Input name={`lines.${i}.quantity`} label={`Line ${i + 1} quantity`} type="number" />
                </td>
                <td>
                  <Input name={`lines.${i}.description`} label={`Line ${i + 1} description`} />
                </td>
                <td>
                  <Input name={`lines.${i}.price`} label={`Line ${i + 1} price`} type="number" />
                </td>
                <td>Line total: {money.format(sum(lines.slice(i, i + 1)))}</td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th>Total:</th>
              <td>{money.format(total)}</td>
            </tr>
          </tfoot>
        </table>
        <button type="button" onClick={() => append(line)}>
          Add a line
        </button>
        <Input name="deposit" label="Deposit" type="number" />
        <button>Save</button>
      </form>
    </FormProvider>
  );
}
