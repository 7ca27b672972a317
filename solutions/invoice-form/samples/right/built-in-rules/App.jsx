/* oxlint-disable react/incompatible-library -- watch() is how many people write this */
import { get, useFieldArray, useForm } from 'react-hook-form';

const blank = () => ({ description: '', quantity: '', price: '' });
const cents = (lines) =>
  lines.reduce((sum, line) => sum + Number(line.quantity) * Math.round(line.price * 100), 0);

export default function App({ onSubmit }) {
  const { register, control, handleSubmit, watch, formState } = useForm({
    defaultValues: { customer: '', lines: [blank()], deposit: '' },
  });
  const { fields, append, remove } = useFieldArray({ control, name: 'lines' });

  const input = (name, placeholder, rules) => {
    const error = get(formState.errors, name);
    return (
      <>
        <input
          placeholder={placeholder}
          aria-invalid={error ? 'true' : undefined}
          aria-errormessage={`${name}-error`}
          {...register(name, rules)}
        />
        {error && <em id={`${name}-error`}>Check this</em>}
      </>
    );
  };
  const save = (values) =>
    onSubmit({
      ...values,
      deposit: Number(values.deposit),
      lines: values.lines.map((line) => ({ ...line, quantity: +line.quantity, price: +line.price })),
    });

  return (
    <form onSubmit={handleSubmit(save)}>
      {input('customer', 'Customer name', { required: true })}
      <label>
        <input type="checkbox" {...register('isBusiness')} /> This customer is a business
      </label>
      {watch('isBusiness') && input('vatNumber', 'VAT no.', { required: true, shouldUnregister: true })}
      <ol>
        {fields.map((field, i) => (
          <li key={field.id}>
            {input(`lines.${i}.description`, 'Description', { required: true })}
            {input(`lines.${i}.quantity`, 'Quantity', {
              required: true,
              pattern: /^[1-9]\d*$/,
              deps: ['deposit'],
            })}
            {input(`lines.${i}.price`, 'Unit price', { required: true, min: 0, deps: ['deposit'] })}
            {fields.length > 1 && (
              <button type="button" onClick={() => remove(i)}>
                Remove
              </button>
            )}
          </li>
        ))}
      </ol>
      <button type="button" onClick={() => append(blank())}>
        + Add
      </button>
      <h2>
        Total: <span>${(cents(watch('lines')) / 100).toFixed(2)}</span>
      </h2>
      {input('deposit', 'Deposit', {
        min: 0,
        validate: (value, form) => Math.round(value * 100) <= cents(form.lines),
      })}
      <input type="submit" value="Save invoice" />
    </form>
  );
}
