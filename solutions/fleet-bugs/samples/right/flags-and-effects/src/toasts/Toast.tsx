import { useEffect, useEffectEvent } from 'react';
import type { Tone } from './useToast';

const SHOWN_MS = 5000;

export interface ToastMessage {
  id: number;
  text: string;
  tone: Tone;
}

interface ToastProps {
  toast: ToastMessage;
  onDismiss: (id: number) => void;
}

export function Toast({ toast: { id, text, tone }, onDismiss }: ToastProps) {
  const expire = useEffectEvent(() => onDismiss(id));

  useEffect(() => {
    const timer = window.setTimeout(() => expire(), SHOWN_MS);
    return () => window.clearTimeout(timer);
  }, []);

  return (
    <div className={`toast ${tone}`}>
      <p role={tone === 'error' ? 'alert' : undefined}>{text}</p>
      <button type="button" aria-label="Dismiss" onClick={() => onDismiss(id)}>
        ×
      </button>
    </div>
  );
}
