import type { ReactNode } from 'react';

// Start here: give this type the variants, and all that a <button> takes.
// The rules are in README.md, beside this file.
interface ButtonProps {
  children?: ReactNode;
}

export default function Button({ children }: ButtonProps) {
  return <button className="button">{children}</button>;
}
