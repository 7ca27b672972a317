import type { Tone } from './useToast';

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
  return (
    <div className={`toast ${tone}`}>
      <p role={tone === 'error' ? 'alert' : undefined}>{text}</p>
      <button type="button" aria-label="Dismiss" onClick={() => onDismiss(id)}>
        ×
      </button>
    </div>
  );
}
