import { useLayoutEffect, useRef } from 'react';

export default function App({ open, title, onClose, children }) {
  const ref = useRef(null);
  useLayoutEffect(() => {
    if (!open) return;
    const before = document.activeElement;
    const dialog = ref.current;
    dialog.showModal();
    return () => {
      dialog.close();
      setTimeout(() => dialog.open || before.focus());
    };
  }, [open]);
  useLayoutEffect(() => {
    if (!open) return;
    const onKey = (e) => {
      if (e.key !== 'Escape') return;
      e.preventDefault();
      onClose();
    };
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  });
  if (!open) return null;
  return (
    <dialog ref={ref} aria-label={title}>
      <header>
        <b>{title}</b>
        <button title="Close" aria-label="Close" onClick={() => onClose()}>
          ✕
        </button>
      </header>
      <main>{children}</main>
    </dialog>
  );
}
