import { useEffect } from 'react';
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
  useEffect(() => {
    const timer = window.setTimeout(() => onDismiss(id), SHOWN_MS);
    return () => window.clearTimeout(timer);
  }, [id, onDismiss]);

  return (
    <div className={`toast ${tone}`}>
      <p role={tone === 'error' ? 'alert' : undefined}>{text}</p>
      <button type="button" aria-label="Dismiss" onClick={() => onDismiss(id)}>
        ×
      </button>
    </div>
  );
}
