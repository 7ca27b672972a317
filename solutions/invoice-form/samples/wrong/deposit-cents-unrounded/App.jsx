// Breaks rule 6: one line of 1 at 1.10, and a deposit of 1.10. Save refuses it, because 1.1 * 100 is above 110.
import { useEffect, useId } from 'react';
import { useFieldArray, useForm, useWatch } from 'react-hook-form';

const newLine = () => ({ description: '', quantity: 1, price: 0 });
const isQuantity = (value) => Number.isInteger(value) && value >= 1;
const isMoney = (value) => Number.isFinite(value) && value >= 0;
const sumOf = (lines) => lines.reduce((sum, line) => sum + (line.quantity || 0) * (line.price || 0), 0);
const cents = (amount) => Math.round(amount * 100);
const numbersOk = (lines) => lines.every((line) => isQuantity(line.quantity) && isMoney(line.price));
const required = (message) => ({ validate: (value) => Boolean(value?.trim()) || message });

function checkDeposit(deposit, { lines }) {
  if (!isMoney(deposit)) return 'Enter 0 or more.';
  if (!numbersOk(lines)) return true;
  return deposit * 100 <= cents(sumOf(lines)) || 'This is more than the invoice is for.';
}

function Field({ label, error, ...input }) {
  const id = useId();
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        aria-invalid={Boolean(error)}
        aria-describedby={error ? `${id}-message` : undefined}
        {...input}
      />
      {error && (
        <p id={`${id}-message`} style={{ color: 'crimson' }}>
          {error.message}
        </p>
      )}
    </div>
  );
}

export default function App({ onSubmit }) {
  const {
    register,
    control,
    handleSubmit,
    trigger,
    formState: { errors, isSubmitted },
  } = useForm({
    defaultValues: { customer: '', business: false, vatNumber: '', lines: [newLine()], deposit: 0 },
  });
  const { fields, append, remove } = useFieldArray({ control, name: 'lines' });
  const lines = useWatch({ control, name: 'lines' });
  const business = useWatch({ control, name: 'business' });
  const total = cents(sumOf(lines));
  const complete = numbersOk(lines);

  useEffect(() => {
    if (isSubmitted) trigger('deposit');
  }, [total, complete, isSubmitted, trigger]);

  function save({ business, vatNumber, ...invoice }) {
    onSubmit(business ? { ...invoice, vatNumber } : invoice);
  }

  return (
    <form noValidate onSubmit={handleSubmit(save)}>
      <h1>New invoice</h1>
      <Field label="Customer" error={errors.customer} {...register('customer', required('Enter a name.'))} />
      <label>
        <input type="checkbox" {...register('business')} /> Business
      </label>
      {business && (
        <Field
          label="VAT number"
          error={errors.vatNumber}
          {...register('vatNumber', {
            validate: (value, all) => !all.business || Boolean(value?.trim()) || 'Enter the number.',
          })}
        />
      )}
      {fields.map((field, index) => (
        <fieldset key={field.id}>
          <legend>Line {index + 1}</legend>
          <Field
            label="Description"
            error={errors.lines?.[index]?.description}
            {...register(`lines.${index}.description`, required('Say what this is for.'))}
          />
          <Field
            label="Quantity"
            type="number"
            error={errors.lines?.[index]?.quantity}
            {...register(`lines.${index}.quantity`, {
              valueAsNumber: true,
              validate: (value) => isQuantity(value) || 'Enter a whole number, 1 or more.',
            })}
          />
          <Field
            label="Price"
            type="number"
            step="0.01"
            error={errors.lines?.[index]?.price}
            {...register(`lines.${index}.price`, {
              valueAsNumber: true,
              validate: (value) => isMoney(value) || 'Enter 0 or more.',
            })}
          />
          <button type="button" disabled={fields.length === 1} onClick={() => remove(index)}>
            Remove
          </button>
        </fieldset>
      ))}
      <button type="button" onClick={() => append(newLine())}>
        Add line
      </button>
      <p>Total: ${(total / 100).toFixed(2)}</p>
      <Field
        label="Deposit"
        type="number"
        step="0.01"
        error={errors.deposit}
        {...register('deposit', { valueAsNumber: true, validate: checkDeposit })}
      />
      <button type="submit">Save</button>
    </form>
  );
}
