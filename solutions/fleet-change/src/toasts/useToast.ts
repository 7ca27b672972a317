import { createContext, use } from 'react';

export type Tone = 'success' | 'error';
export type Notify = (text: string, tone?: Tone) => void;

export const ToastContext = createContext<Notify | null>(null);

/** Gives the function that shows a short message at the foot of the screen. */
export function useToast() {
  const notify = use(ToastContext);
  if (!notify) throw new Error('useToast needs a <ToastProvider> above it.');
  return notify;
}
