import { zodResolver } from '@hookform/resolvers/zod';
import { Label } from '@radix-ui/react-label';
import { Slot } from '@radix-ui/react-slot';
import { useId } from 'react';
import { FormProvider, useController, useForm } from 'react-hook-form';
import { z } from 'zod';
import './style.css';

const schema = z.object({
  name: z.string().trim().min(1, 'Who are you?'),
  email: z.email('That is no address.'),
  message: z.string().min(20, 'Say a little more.'),
});

function Field({ name, children }) {
  const id = useId();
  const { field, fieldState } = useController({ name });
  return (
    <div className="group grid gap-2" data-invalid={fieldState.invalid}>
      <Label htmlFor={id} className="capitalize">
        {name}
      </Label>
      <Slot {...field} id={id} aria-invalid={fieldState.invalid} aria-describedby={`${id}-message`}>
        {children}
      </Slot>
      <p id={`${id}-message`} className="hidden text-red-600 group-data-[invalid=true]:block">
        {fieldState.error?.message}
      </p>
    </div>
  );
}

export default function App({ onSubmit }) {
  const form = useForm({
    resolver: zodResolver(schema),
    mode: 'onChange',
    defaultValues: { name: '', email: '', message: '' },
  });
  return (
    <FormProvider {...form}>
      <form noValidate onSubmit={form.handleSubmit((values) => onSubmit(values))}>
        <Field name="name">
          <input className="border" />
        </Field>
        <Field name="email">
          <input className="border" />
        </Field>
        <Field name="message">
          <textarea className="border" />
        </Field>
        <button>Send</button>
      </form>
    </FormProvider>
  );
}
