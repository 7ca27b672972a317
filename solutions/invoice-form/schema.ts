import * as z from 'zod';

const amount = z.number('Enter an amount').min(0, 'Enter 0 or more');

const line = z.object({
  description: z.string().min(1, 'Describe this line'),
  quantity: z.int('Enter a whole number').min(1, 'Enter 1 or more'),
  price: amount,
});

export type Line = z.infer<typeof line>;

export function totalOf(lines: Line[]): number {
  // A blank field is NaN, which would spoil the whole sum.
  const total = lines.reduce((sum, { quantity, price }) => sum + (quantity * price || 0), 0);
  // To the cent, since 3 * 1.15 is a hair under 3.45.
  return Math.round(total * 100) / 100;
}

export const schema = z
  .object({
    customer: z.string().min(1, 'Enter the customer'),
    business: z.boolean(),
    vatNumber: z.string().optional(),
    lines: z.array(line),
    deposit: amount,
  })
  .refine((form) => !form.business || form.vatNumber, { path: ['vatNumber'], error: 'Enter the VAT number' })
  .refine((form) => form.deposit <= totalOf(form.lines), {
    path: ['deposit'],
    error: 'This exceeds the total',
  })
  // A hidden field keeps its value, so leave it out here.
  .transform(({ business, vatNumber, ...invoice }) => (business ? { ...invoice, vatNumber } : invoice));

export type Values = z.input<typeof schema>;
export type Invoice = z.output<typeof schema>;
