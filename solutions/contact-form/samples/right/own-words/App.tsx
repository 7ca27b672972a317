import { zodResolver } from '@hookform/resolvers/zod';
import { Controller, useForm } from 'react-hook-form';
import * as z from 'zod/v3';

const schema = z.object({
  name: z.string().regex(/\S/, 'Who are you?'),
  email: z.string().regex(/^[^\s@]+@[^\s@]+\.[^\s@]+$/, 'We cannot write to that'),
  message: z.string().min(20, 'Tell us more').max(500, 'Tell us less'),
});
type Values = z.infer<typeof schema>;

const FIELDS = [
  { name: 'message', label: 'Message *', example: 'Leave your name and email out of this box' },
  { name: 'email', label: 'Email address *', example: 'name@example.com' },
  { name: 'name', label: 'Full name *', example: 'As on your email' },
] as const;

export function App({ onSubmit }: { onSubmit: (values: Values) => void }) {
  const { control, handleSubmit, formState } = useForm<Values>({
    resolver: zodResolver(schema),
    mode: 'onChange',
    defaultValues: { name: '', email: '', message: '' },
  });
  if (formState.isSubmitSuccessful) return <p>Thank you!</p>;

  return (
    <>
      <form id="contact" onSubmit={handleSubmit(onSubmit)}>
        {FIELDS.map(({ name, label, example }) => (
          <Controller
            key={name}
            name={name}
            control={control}
            render={({ field, fieldState }) => (
              <div>
                <label htmlFor={name}>{label}</label>
                <input
                  id={name}
                  placeholder={example}
                  aria-invalid={fieldState.invalid}
                  aria-describedby={`${name}-count ${name}-problem`}
                  {...field}
                />
                <small id={`${name}-count`}>{field.value.length} characters</small>
                {fieldState.error && <b id={`${name}-problem`}>{fieldState.error.message}</b>}
              </div>
            )}
          />
        ))}
      </form>
      <input type="submit" form="contact" />
    </>
  );
}
