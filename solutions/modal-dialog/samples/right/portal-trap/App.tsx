import { type KeyboardEvent, type PropsWithChildren, useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';

type Props = PropsWithChildren<{ open: boolean; title: string; onClose: () => void }>;

function Panel({ title, onClose, children }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const [opener] = useState(() => document.activeElement as HTMLElement);
  useEffect(() => {
    box.current!.focus();
    return () => opener.focus();
  }, [opener]);
  useEffect(() => {
    function onEscape(e: globalThis.KeyboardEvent) {
      if (e.key === 'Escape') onClose();
    }
    document.addEventListener('keydown', onEscape);
    return () => document.removeEventListener('keydown', onEscape);
  });

  function onKeyDown(e: KeyboardEvent) {
    if (e.key !== 'Tab') return;
    const all = [
      ...box.current!.querySelectorAll<HTMLElement>('a[href], :is(button, input, select):enabled'),
    ];
    if (e.shiftKey) all.reverse();
    if (e.target !== all.at(-1) && e.target !== box.current) return;
    e.preventDefault();
    all[0].focus();
  }

  return (
    <div style={{ position: 'fixed', inset: 0 }} onClick={(e) => e.target === e.currentTarget && onClose()}>
      <div ref={box} role="dialog" aria-modal="true" aria-label={title} tabIndex={-1} onKeyDown={onKeyDown}>
        <button aria-label="Close dialog" onClick={onClose}>
          ×
        </button>
        {children}
      </div>
    </div>
  );
}

export default function Modal(props: Props) {
  return props.open ? createPortal(<Panel {...props} />, document.body) : null;
}
