import * as z from 'zod/mini';

export const schema = z.object({
  name: z.string().check(z.trim(), z.minLength(1)),
  email: z.email(),
  message: z.string().check(z.minLength(20)),
});
