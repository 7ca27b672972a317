import { type ComponentPropsWithoutRef, type ReactNode, type Ref, useImperativeHandle, useRef } from 'react';

type Props<V> = ComponentPropsWithoutRef<'button'> & {
  variant?: V;
  ref?: Ref<HTMLButtonElement>;
  children: ReactNode;
} & (V extends 'icon' ? { 'aria-label': string } : unknown);

export default function Button<V extends 'primary' | 'danger' | 'icon' = 'primary'>({
  variant,
  ref,
  type,
  className,
  ...rest
}: Props<V>) {
  const inner = useRef<HTMLButtonElement>(null);
  useImperativeHandle(ref, () => inner.current!);
  return (
    <button
      ref={inner}
      type={type ?? 'button'}
      className={[className, variant ?? 'primary', 'button'].join(' ')}
      {...rest}
    />
  );
}
