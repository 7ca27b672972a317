import { useForm } from 'react-hook-form';
import { z } from 'zod';

const rule = (schema: z.ZodType) => ({
  validate: (value: string) => schema.safeParse(value).error?.issues[0]?.message ?? true,
});

type Values = { name: string; email: string; message: string };

export default function App({ onSubmit }: { onSubmit: (values: Values) => void }) {
  const { register, handleSubmit, formState } = useForm<Values>({ mode: 'onChange' });
  const { errors } = formState;
  return (
    <div>
      <label>
        Name
        <input {...register('name', rule(z.string().trim().nonempty('A name is required.')))} />
        <div>{errors.name?.message}</div>
      </label>
      <label>
        Email
        <input {...register('email', rule(z.email()))} />
        <div>{errors.email?.message}</div>
      </label>
      <label>
        Message
        <textarea {...register('message', rule(z.string().min(20)))} />
        {errors.message && (
          <div>
            Your name is not enough: write at least <b>20</b> characters
          </div>
        )}
      </label>
      <button type="button" onClick={() => window.print()}>
        Print
      </button>
      <button type="button" onClick={handleSubmit(onSubmit)}>
        Submit
      </button>
    </div>
  );
}
