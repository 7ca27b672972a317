import { zodResolver } from '@hookform/resolvers/zod';
import { useRef } from 'react';
import { useForm } from 'react-hook-form';
import z from 'zod';

const schema = z.object({
  name: z.string().trim().min(1, 'Name is required'),
  email: z.email('Please enter a valid email'),
  message: z.string().min(20, 'Needs at least 20 characters'),
});

const App = (props) => {
  const { register, handleSubmit, trigger, formState } = useForm({ resolver: zodResolver(schema) });
  const timers = useRef({});
  const checkSoon = ({ target: { name } }) => {
    clearTimeout(timers.current[name]);
    timers.current[name] = setTimeout(() => void trigger(name), 1000);
  };
  return (
    <form
      onChange={checkSoon}
      onSubmit={handleSubmit((values) => confirm('Send it?') && props.onSubmit(values))}
    >
      {['name', 'email', 'message'].map((name) => (
        <div key={name}>
          <label htmlFor={name}>Your {name}:</label>
          <input id={name} {...register(name)} />
          <p hidden={!formState.errors[name]}>{formState.errors[name]?.message}</p>
        </div>
      ))}
      <button>Send</button>
    </form>
  );
};

export default App;
