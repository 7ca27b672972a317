import clsx from 'clsx';
import type { JSX } from 'react';

type Native = JSX.IntrinsicElements['button'];

function Button(props: Native & { variant: 'icon'; 'aria-label': string }): JSX.Element;
function Button(props: Native & { variant?: 'primary' | 'danger' }): JSX.Element;
function Button({ variant = 'primary', ...props }: Native & { variant?: string }) {
  return (
    <button {...props} type={props.type || 'button'} className={clsx('button', variant, props.className)} />
  );
}
export default Button;
