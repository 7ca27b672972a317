import { zodResolver } from '@hookform/resolvers/zod';
import { Controller, get, useFieldArray, useForm, useWatch } from 'react-hook-form';
import * as z from 'zod';

const line = z.object({
  description: z.string().nonempty(),
  quantity: z.int().gte(1),
  price: z.number().gte(0),
});
const common = { customer: z.string().nonempty(), lines: z.array(line), deposit: z.number().gte(0) };
const cents = (lines: z.infer<typeof line>[]) =>
  Math.round(lines.reduce((sum, l) => sum + (l.quantity || 0) * (l.price || 0), 0) * 100);
const schema = z
  .discriminatedUnion('kind', [
    z.object({ kind: z.literal('person'), ...common }),
    z.object({ kind: z.literal('firm'), vatNumber: z.string().nonempty(), ...common }),
  ])
  .refine(({ deposit, lines }) => Math.round(deposit * 100) <= cents(lines), { path: ['deposit'] });

export default function App({ onSubmit }: { onSubmit: (invoice: object) => void }) {
  const first = { description: '', quantity: 1, price: 0 };
  const { control, register, handleSubmit, formState } = useForm({
    resolver: zodResolver(schema),
    defaultValues: { kind: 'person', customer: '', lines: [first], deposit: 0 },
  });
  const lines = useFieldArray({ control, name: 'lines' });
  const [kind, values] = useWatch({ control, name: ['kind', 'lines'] });
  const field = (label: string, name: Parameters<typeof register>[0], numeric = false) => (
    <label>
      {label}
      <input
        aria-invalid={Boolean(get(formState.errors, name))}
        aria-describedby={`${name}!`}
        {...register(name, numeric ? { valueAsNumber: true, deps: ['deposit'] } : {})}
      />
      <small id={`${name}!`}>
        {get(formState.errors, name) && 'Without this there is no price for the customer'}
      </small>
    </label>
  );

  return (
    <form
      onSubmit={handleSubmit(async (invoice) => {
        await new Promise((done) => setTimeout(done, 1000));
        onSubmit(invoice);
      })}
    >
      {field('Customer', 'customer')}
      <Controller
        control={control}
        name="kind"
        render={({ field: { value, onChange } }) => (
          <button
            type="button"
            role="checkbox"
            aria-checked={value === 'firm'}
            onClick={() => onChange(value === 'firm' ? 'person' : 'firm')}
          >
            Business
          </button>
        )}
      />
      {kind === 'firm' && field('VAT', 'vatNumber')}
      {lines.fields.map(({ id }, index) => (
        <div key={id}>
          {field('Description', `lines.${index}.description`)}
          {field('Quantity', `lines.${index}.quantity`, true)}
          {field('Price', `lines.${index}.price`, true)}
          <button type="button" hidden={lines.fields.length === 1} onClick={() => lines.remove(index)}>
            Remove
          </button>
        </div>
      ))}
      <button type="button" onClick={() => lines.append(first)}>
        Add
      </button>
      <p>Total: {(cents(values) / 100).toFixed(2)} EUR</p>
      {field('Deposit', 'deposit', true)}
      <button disabled={formState.isSubmitting}>Save</button>
    </form>
  );
}
