import type { ComponentProps } from 'react';

// An icon has no text for a screen reader, so that variant alone must have a label.
type Variant = { variant?: 'primary' | 'danger' } | { variant: 'icon'; 'aria-label': string };

type ButtonProps = ComponentProps<'button'> & Variant;

export default function Button({ variant = 'primary', type = 'button', className, ...rest }: ButtonProps) {
  const classes = ['button', variant, className].filter(Boolean).join(' ');
  return <button type={type} className={classes} {...rest} />;
}
