import { useForm } from 'react-hook-form';
import { zodResolver } from '@hookform/resolvers/zod';
import { z } from 'zod';
const schema = z.object({
  name: z.string().trim().min(1, 'Name is required'),
  email: z.email('Enter a valid email'),
  message: z.string().refine((m) => /.{20}/.test(m), 'Write at least 20 characters'),
});

export default function App({ onSubmit }: any) {
  const {
    register,
    handleSubmit,
    reset,
    formState: { errors, dirtyFields, isSubmitted, isSubmitSuccessful },
  } = useForm({
    mode: 'onChange',
    resolver: zodResolver(schema),
    defaultValues: { name: '', email: '', message: '' },
  });
  const err = (n: 'name' | 'email' | 'message') => errors[n] && <p>{errors[n].message}</p>;
  return (
    <form noValidate onSubmit={handleSubmit((v) => onSubmit(v))}>
      <label>
        Name <input {...register('name')} />
      </label>
      {err('name')}
      <label>
        Email <input {...register('email')} />
      </label>
      {err('email')}
      <label>
        Message <textarea {...register('message')} />
      </label>
      {err('message')}
      <button>Send</button>
    </form>
  );
}
