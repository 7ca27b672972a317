import type { ReactNode } from 'react';

export interface Props {
  open: boolean;
  title: string;
  onClose: () => void;
  children: ReactNode;
}

export default function App({ open, title, onClose, children }: Props) {
  // Start here: open it in the preview, and try to use it with the keyboard alone.
  // The rules are in README.md, beside this file.
  if (!open) return null;
  return (
    <div>
      <h2>{title}</h2>
      {children}
    </div>
  );
}
