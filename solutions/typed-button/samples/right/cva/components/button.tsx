import { cva, type VariantProps } from 'class-variance-authority';
import * as React from 'react';

const styles = cva('button rounded', {
  variants: { variant: { primary: 'primary', danger: 'danger', icon: 'icon' } },
  defaultVariants: { variant: 'primary' },
});
type Name = VariantProps<typeof styles>['variant'];
type Props = React.ComponentPropsWithRef<'button'> &
  ({ variant?: Exclude<Name, 'icon'> } | { variant: 'icon'; 'aria-label': string });

export const Button: React.FC<Props> = ({ variant, className, type = 'button', ...props }) => (
  <button data-slot="button" type={type} className={styles({ variant, className })} {...props} />
);
