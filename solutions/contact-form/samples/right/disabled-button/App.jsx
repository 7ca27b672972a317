import { zodResolver } from '@hookform/resolvers/zod';
import { useForm } from 'react-hook-form';
import { z } from 'zod';

const schema = z.object({
  name: z.string().refine((value) => value.trim() !== '', 'Name is required'),
  email: z.string().email('Invalid email'),
  message: z.string().trim().min(20, 'Message must be at least 20 characters'),
});

export default function ContactForm({ onSubmit }) {
  const { register, handleSubmit, reset, formState } = useForm({
    resolver: zodResolver(schema),
    mode: 'all',
    defaultValues: { name: '', email: '', message: '' },
  });
  const { errors, isValid } = formState;
  const send = (values) => {
    onSubmit(values);
    reset();
  };

  return (
    <form onSubmit={handleSubmit(send)}>
      <input placeholder="Your name" autoFocus required {...register('name')} />
      {errors.name && <span>{errors.name.message}</span>}
      <input placeholder="Your email" type="email" required {...register('email')} />
      {errors.email && <span>{errors.email.message}</span>}
      <textarea placeholder="Your message" required {...register('message')} />
      {errors.message && <span>{errors.message.message}</span>}
      <button type="reset" onClick={() => reset()}>
        Reset
      </button>
      <button disabled={!isValid}>Go</button>
    </form>
  );
}
