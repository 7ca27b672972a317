import type { ReactNode } from 'react';

export type Toast = (message: string, options?: { duration?: number }) => void;

export function ToastProvider({ children }: { children: ReactNode }) {
  // Start here: keep the toasts in state, show them, and let useToast reach them.
  // The rules are in README.md, beside this file.
  return <>{children}</>;
}

export function useToast(): Toast {
  return () => {};
}

function SaveButton() {
  const toast = useToast();
  return (
    <button type="button" onClick={() => toast('Saved')}>
      Save
    </button>
  );
}

export default function App() {
  return (
    <ToastProvider>
      <SaveButton />
    </ToastProvider>
  );
}
