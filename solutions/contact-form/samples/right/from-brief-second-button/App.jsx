import { useForm } from 'react-hook-form';
import { z } from 'zod';
import { zodResolver } from '@hookform/resolvers/zod';
import './App.css';
const schema = z.object({
  name: z.string().trim().min(1, 'Name is required'),
  email: z.string().email('Please enter a valid email'),
  message: z.string().min(20, 'Message must be at least 20 characters'),
});
export default function App({ onSubmit }) {
  const {
    register,
    handleSubmit,
    formState: { errors },
  } = useForm({ resolver: zodResolver(schema), mode: 'onChange' });
  return (
    <form onSubmit={handleSubmit(onSubmit)}>
      <h1>Contact us</h1>
      <input placeholder="Your name" {...register('name')} />
      {errors.name && <p className="error">{errors.name.message}</p>}
      <input placeholder="Your email" type="email" {...register('email')} />
      {errors.email && <p className="error">{errors.email.message}</p>}
      <textarea placeholder="Your message" {...register('message')} />
      {errors.message && <p className="error">{errors.message.message}</p>}
      <button
        onClick={(e) => {
          e.preventDefault();
          alert('We reply within a day.');
        }}
      >
        Help
      </button>
      <button type="submit">Get in touch</button>
    </form>
  );
}
