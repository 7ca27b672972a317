import { Controller, useFieldArray, useForm, useWatch } from 'react-hook-form';

const cents = (lines) =>
  Math.round(
    lines.reduce((sum, line) => sum + (Number(line.quantity) || 0) * (Number(line.price) || 0), 0) * 100,
  );
const amount = (value) => Number(value) >= 0 || 'Enter 0 or more';

function Field({ label, numeric, ...controller }) {
  return (
    <Controller
      {...controller}
      render={({ field, fieldState: { error } }) => (
        <div>
          <input
            {...field}
            placeholder={label}
            inputMode={numeric ? 'decimal' : 'text'}
            aria-invalid={!!error}
            aria-errormessage={`${field.name}-error`}
          />
          <small id={`${field.name}-error`} hidden={!error}>
            ⚠️ {error?.message}
          </small>
        </div>
      )}
    />
  );
}

export default function App({ onSubmit }) {
  const { control, register, handleSubmit, reset } = useForm({
    mode: 'onTouched',
    defaultValues: {
      customer: '',
      business: false,
      vatNumber: '',
      deposit: '',
      lines: [{ description: '', quantity: '', price: '' }],
    },
  });
  const { fields, append, remove } = useFieldArray({ control, name: 'lines' });
  const values = useWatch({ control });
  const total = cents(values.lines) / 100;

  function save(data) {
    onSubmit({
      customer: data.customer,
      vatNumber: data.business ? data.vatNumber : '',
      lines: data.lines.map((line) => ({
        description: line.description,
        quantity: Number(line.quantity),
        price: Number(line.price),
      })),
      deposit: Number(data.deposit),
      total,
    });
    alert('Saved!');
    reset();
  }

  return (
    <form onSubmit={handleSubmit(save)}>
      <h1>New invoice 🧾</h1>
      <Field control={control} name="customer" label="Customer name" rules={{ required: 'Required' }} />
      <label>
        <input type="checkbox" {...register('business')} /> Business customer?
      </label>
      {values.business && (
        <Field
          control={control}
          name="vatNumber"
          label="VAT no."
          shouldUnregister
          rules={{ required: 'Required' }}
        />
      )}
      <table>
        <thead>
          <tr>
            <th>Description</th>
            <th>Quantity</th>
            <th>Price</th>
            <th>Line total</th>
            <th>Actions</th>
          </tr>
        </thead>
        <tbody>
          {fields.map((line, i) => (
            <tr key={line.id}>
              <td>
                <Field
                  control={control}
                  name={`lines.${i}.description`}
                  label="Description"
                  rules={{ required: 'Required' }}
                />
              </td>
              <td>
                <Field
                  control={control}
                  numeric
                  name={`lines.${i}.quantity`}
                  label="Quantity"
                  rules={{
                    deps: ['deposit'],
                    validate: (v) =>
                      (Number.isInteger(Number(v)) && Number(v) >= 1) || 'A whole number, 1 or more',
                  }}
                />
              </td>
              <td>
                <Field
                  control={control}
                  numeric
                  name={`lines.${i}.price`}
                  label="Unit price"
                  rules={{ deps: ['deposit'], validate: amount }}
                />
              </td>
              <td>{(cents(values.lines.slice(i, i + 1)) / 100).toFixed(2)}</td>
              <td>
                {fields.length > 1 && (
                  <button
                    type="button"
                    aria-label={`Remove line ${i + 1}`}
                    onClick={() => confirm('Sure?') && remove(i)}
                  >
                    🗑
                  </button>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <button type="button" onClick={() => append({ description: '', quantity: '', price: '' })}>
        + Add line
      </button>
      <p>
        <b>Total:</b> <span>{total.toLocaleString('en-US', { style: 'currency', currency: 'USD' })}</span>
      </p>
      <Field
        control={control}
        numeric
        name="deposit"
        label="Deposit"
        rules={{
          validate: {
            amount,
            covered: (v, all) => Math.round(Number(v) * 100) <= cents(all.lines) || 'More than the total',
          },
        }}
      />
      <input type="submit" value="Save invoice" />
    </form>
  );
}
