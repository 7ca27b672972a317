import { useForm } from 'react-hook-form';
import { schema } from './schema';
import './style.css';

const resolver = async (values) => {
  const result = await schema.safeParseAsync(values);
  if (result.success) return { values: result.data, errors: {} };
  const errors = result.error.issues.map(({ path, code }) => [path[0], { type: code, message: code }]);
  return { values: {}, errors: Object.fromEntries(errors) };
};

export default function App({ onSubmit }) {
  const {
    register,
    handleSubmit,
    formState: { errors, isSubmitting },
  } = useForm({ resolver, mode: 'onChange', delayError: 800 });
  const send = async (values) => {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    onSubmit(values);
    alert('Sent');
  };
  const row = (name, label, problem) => (
    <p className={errors[name] ? 'row wrong' : 'row'}>
      <input
        aria-label={label}
        aria-invalid={!!errors[name]}
        aria-errormessage={`${name}-problem`}
        {...register(name)}
      />
      <span id={`${name}-problem`} className="problem">
        {problem}
      </span>
    </p>
  );

  return (
    <form onSubmit={handleSubmit(send)}>
      {row('name', 'NAME', 'Name is required')}
      {row('email', 'EMAIL', 'Check this address')}
      {row('message', 'MESSAGE', 'Too short')}
      <label>
        Subject <input {...register('subject')} />
      </label>
      <label>
        <input type="checkbox" /> Email me a copy of my message
      </label>
      <button disabled={isSubmitting}>{isSubmitting ? 'Sending…' : 'Send message'}</button>
    </form>
  );
}
