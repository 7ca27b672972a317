import { zodResolver } from '@hookform/resolvers/zod';
import { useForm } from 'react-hook-form';
import * as z from 'zod/v4';

const schema = z.object({
  name: z.string().trim().min(2, 'Name is required'),
  email: z.string().min(1, 'A valid email is needed').pipe(z.email()),
  message: z.string().refine((text) => text.trim().length >= 20, 'At least 20 characters'),
});

export default function App({ onSubmit }) {
  const { register, handleSubmit, trigger, reset, formState } = useForm({
    resolver: zodResolver(schema),
    mode: 'onBlur',
    defaultValues: { name: '', email: '', message: '' },
  });
  const send = handleSubmit((values) => {
    onSubmit(values);
    reset();
  });
  const field = (name) => (
    <p>
      <input
        title={name}
        autoFocus={name === 'name'}
        onKeyUp={() => void trigger(name)}
        {...register(name)}
      />
      {formState.errors[name]?.message}
    </p>
  );
  return (
    <form action={() => send()}>
      {field('name')}
      {field('email')}
      {field('message')}
      <button aria-label="Post it">➤</button>
    </form>
  );
}
