import { type ButtonHTMLAttributes, forwardRef } from 'react';

interface Plain extends ButtonHTMLAttributes<HTMLButtonElement> {
  variant?: 'primary' | 'danger';
}
interface Icon extends ButtonHTMLAttributes<HTMLButtonElement> {
  variant: 'icon';
  'aria-label': string;
}

const Button = forwardRef<HTMLButtonElement, Plain | Icon>(function Button(props, ref) {
  const { variant, className, children, ...rest } = props;
  return (
    <button
      {...rest}
      ref={ref}
      type={props.type ?? 'button'}
      className={`button ${variant ?? 'primary'} ${className ?? ''}`}
    >
      <span>{children}</span>
    </button>
  );
});
export default Button;
