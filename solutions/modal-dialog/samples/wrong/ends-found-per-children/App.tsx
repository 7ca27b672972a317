import { useEffect, useRef, useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { createPortal } from 'react-dom';

export interface Props {
  open: boolean;
  title: string;
  onClose: () => void;
  children: ReactNode;
}

const backdrop: CSSProperties = {
  position: 'fixed',
  inset: 0,
  zIndex: 1000,
  display: 'grid',
  placeItems: 'center',
  background: 'rgb(0 0 0 / 45%)',
};
const card: CSSProperties = {
  background: 'white',
  padding: 20,
  width: 420,
  maxHeight: '85vh',
  overflow: 'auto',
};

const CONTROLS = 'a[href], button, input, select, textarea, summary, iframe, [contenteditable], [tabindex]';

const controlsIn = (root: HTMLElement) =>
  Array.from(root.querySelectorAll<HTMLElement>(CONTROLS)).filter(
    (el) =>
      !el.matches(':disabled, [tabindex="-1"], [inert] *') &&
      el.checkVisibility({ visibilityProperty: true }),
  );

function Sheet({ title, onClose, children }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const [opener] = useState(() => document.activeElement as HTMLElement | null);

  useEffect(() => {
    if (!box.current?.contains(document.activeElement)) box.current?.focus();
    return () => opener?.focus();
  }, [opener]);

  useEffect(() => {
    const onKey = (e: KeyboardEvent) => {
      if (e.key === 'Escape') onClose();
    };
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, [onClose]);

  useEffect(() => {
    const root = box.current!;
    const controls = controlsIn(root);
    const first = controls[0];
    const last = controls[controls.length - 1];
    const trap = (e: KeyboardEvent) => {
      if (e.key !== 'Tab') return;
      const active = document.activeElement;
      const atEdge = e.shiftKey ? active === first || active === root : active === last;
      if (atEdge || !root.contains(active)) {
        e.preventDefault();
        (e.shiftKey ? last : first).focus();
      }
    };
    document.addEventListener('keydown', trap);
    return () => document.removeEventListener('keydown', trap);
  }, [children]);

  return (
    <div style={backdrop} onMouseDown={(e) => e.target === e.currentTarget && e.preventDefault()}>
      <div ref={box} role="dialog" aria-modal="true" aria-label={title} tabIndex={-1} style={card}>
        <header style={{ display: 'flex', justifyContent: 'space-between' }}>
          <strong>{title}</strong>
          <button type="button" aria-label="Close dialog" onClick={() => onClose()}>
            ×
          </button>
        </header>
        {children}
      </div>
    </div>
  );
}

export default function App(props: Props) {
  if (!props.open) return null;
  return createPortal(<Sheet {...props} />, document.body);
}
