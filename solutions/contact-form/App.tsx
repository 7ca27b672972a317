import { zodResolver } from '@hookform/resolvers/zod';
import { useId } from 'react';
import { useForm, type UseFormRegisterReturn } from 'react-hook-form';
import * as z from 'zod';

const schema = z.object({
  name: z.string().trim().min(1, 'Name is required'),
  email: z.email('Enter a valid email address'),
  message: z.string().min(20, 'Write at least 20 characters'),
});

interface Props {
  onSubmit: (values: z.infer<typeof schema>) => void;
}

export default function App({ onSubmit }: Props) {
  const {
    register,
    handleSubmit,
    formState: { errors },
  } = useForm({ resolver: zodResolver(schema), mode: 'onChange' });

  return (
    // noValidate: otherwise the browser stops a bad address with its own bubble, before the schema sees it.
    <form noValidate onSubmit={handleSubmit((values) => onSubmit(values))}>
      <h1>Contact us</h1>
      <Field label="Name" error={errors.name?.message} {...register('name')} />
      <Field label="Email" type="email" error={errors.email?.message} {...register('email')} />
      <Field label="Message" as="textarea" error={errors.message?.message} {...register('message')} />
      <button type="submit">Send</button>
    </form>
  );
}

interface FieldProps extends UseFormRegisterReturn {
  label: string;
  error: string | undefined;
  as?: 'input' | 'textarea';
  type?: 'email';
}

function Field({ label, error, as: Control = 'input', ...props }: FieldProps) {
  const errorId = useId();
  return (
    <div>
      <label>
        {label} <Control aria-invalid={Boolean(error)} aria-describedby={errorId} {...props} />
      </label>
      <p id={errorId} role="alert">
        {error}
      </p>
    </div>
  );
}
