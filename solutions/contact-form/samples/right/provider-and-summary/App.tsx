import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { FormProvider, useController, useForm, useFormState } from 'react-hook-form';
import { z } from 'zod';

const schema = z.object({
  name: z.string().trim().min(1, 'NAME IS REQUIRED'),
  email: z.string().trim().toLowerCase().pipe(z.email('That is not a valid email')),
  message: z.string().trim().min(20, 'At least 20 characters, please'),
});
type Values = z.infer<typeof schema>;

function Input({ name }: { name: keyof Values }) {
  const { field } = useController<Values>({ name });
  return (
    <div>
      <span id={`label-${name}`}>{name}</span>
      <input aria-labelledby={`label-${name}`} {...field} />
    </div>
  );
}

function Summary() {
  const { errors } = useFormState<Values>();
  return createPortal(
    <ul>
      {Object.entries(errors).map(([name, error]) => (
        <li key={name}>{error.message}</li>
      ))}
    </ul>,
    document.body,
  );
}

export default function App({ onSubmit }: { onSubmit: (values: Values) => void }) {
  const [sent, setSent] = useState(false);
  const form = useForm({
    resolver: standardSchemaResolver(schema),
    mode: 'onChange',
    defaultValues: { name: '', email: '', message: '' },
  });
  const send = (values: Values) => {
    onSubmit(values);
    setSent(true);
    setTimeout(() => {
      form.reset();
      setSent(false);
    }, 3000);
  };
  return (
    <FormProvider {...form}>
      <form onSubmit={form.handleSubmit(send)}>
        <Summary />
        <fieldset disabled={sent}>
          <Input name="name" />
          <Input name="email" />
          <Input name="message" />
          <button
            onClick={(event) => {
              event.preventDefault();
              form.reset();
            }}
          >
            Clear
          </button>
          <button type="submit">Contact us</button>
        </fieldset>
      </form>
    </FormProvider>
  );
}
