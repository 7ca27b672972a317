import { type ReactNode, useCallback, useRef, useState } from 'react';
import { Toast, type ToastMessage } from './Toast';
import { type Notify, ToastContext } from './useToast';

export function ToastProvider({ children }: { children: ReactNode }) {
  const [toasts, setToasts] = useState<ToastMessage[]>([]);
  const lastId = useRef(0);

  const notify = useCallback<Notify>((text, tone = 'success') => {
    const id = ++lastId.current;
    setToasts((current) => [...current, { id, text, tone }]);
  }, []);

  const dismiss = useCallback((id: number) => {
    setToasts((current) => current.filter((toast) => toast.id !== id));
  }, []);

  return (
    <ToastContext value={notify}>
      {children}
      <section className="toasts" aria-label="Messages" aria-live="polite">
        {toasts.map((toast) => (
          <Toast key={toast.id} toast={toast} onDismiss={dismiss} />
        ))}
      </section>
    </ToastContext>
  );
}
