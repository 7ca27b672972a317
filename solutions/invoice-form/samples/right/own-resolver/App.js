import { useId } from 'react';
import { get, useFieldArray, useForm, useWatch } from 'react-hook-form';
import { resolver, total } from './rules';

function Total({ control }) {
  return <output>TOTAL: £ {total(useWatch({ control, name: 'items' })).toFixed(2)}</output>;
}

function Row({ label, error, as: Tag = 'input', ...rest }) {
  const id = useId();
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <Tag id={id} aria-invalid={!!error} aria-describedby={error && `${id}-why`} {...rest} />
      {error && (
        <p id={`${id}-why`} role="alert">
          {error.message}
        </p>
      )}
    </div>
  );
}

export default function Invoice({ onSubmit }) {
  const item = { description: '', quantity: 1, price: 10 };
  const { register, control, handleSubmit, trigger, formState } = useForm({
    resolver,
    mode: 'onBlur',
    defaultValues: { items: [item] },
  });
  const { fields, append, remove } = useFieldArray({ control, name: 'items' });
  const business = useWatch({ control, name: 'business' });
  const bind = (name, options) => ({ ...register(name, options), error: get(formState.errors, name) });
  const number = { setValueAs: Number };
  if (formState.isSubmitSuccessful) return <p>Saved</p>;

  return (
    <div onChange={() => formState.isSubmitted && setTimeout(() => void trigger(), 500)}>
      <Row label="Deposit paid" inputMode="decimal" {...bind('deposit', number)} />
      <Total control={control} />
      {fields.map((field, index) => (
        <section key={field.id}>
          <Row label="Description" as="textarea" {...bind(`items.${index}.description`)} />
          <Row label="Price" type="number" {...bind(`items.${index}.price`, number)} />
          <Row label="Quantity" type="number" {...bind(`items.${index}.quantity`, number)} />
          <button disabled={fields.length < 2} onClick={() => confirm('Sure?') && remove(index)}>
            Remove item
          </button>
        </section>
      ))}
      <button onClick={() => append(item)}>Add item</button>
      <Row label="Customer" {...bind('customer')} />
      <label>
        Business <input type="checkbox" {...register('business')} />
      </label>
      {business && <Row label="Customer's VAT number" {...bind('vat')} />}
      <button onClick={handleSubmit(onSubmit)}>Save</button>
    </div>
  );
}
