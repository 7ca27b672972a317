import { type ReactNode, type SyntheticEvent, useEffect, useId, useRef } from 'react';

export interface Props {
  open: boolean;
  title: string;
  onClose: () => void;
  children: ReactNode;
}

export default function App({ open, title, onClose, children }: Props) {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    if (!open) return;
    const dialog = ref.current!;
    dialog.showModal();
    return () => dialog.close();
  }, [open]);

  function askToClose(event: SyntheticEvent) {
    // Left alone, Escape would close the element while `open` was still true.
    event.preventDefault();
    onClose();
  }

  // A browser closes it on a second Escape in a row, whatever the page says.
  function reopen() {
    if (open) ref.current!.showModal();
  }

  return (
    <dialog ref={ref} aria-labelledby={titleId} onCancel={askToClose} onClose={reopen}>
      <h2 id={titleId}>{title}</h2>
      {children}
      <button type="button" onClick={askToClose}>
        Close
      </button>
    </dialog>
  );
}
