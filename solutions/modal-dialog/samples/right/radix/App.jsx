import { Dialog } from 'radix-ui';
import { useState } from 'react';

export default function App({ open, title, onClose, children }) {
  const [opener, setOpener] = useState(null);
  const [wasOpen, setWasOpen] = useState(false);
  if (open !== wasOpen) {
    setWasOpen(open);
    if (open) setOpener(document.activeElement);
  }
  return (
    <Dialog.Root open={open} onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay />
        <Dialog.Content aria-describedby={undefined} onCloseAutoFocus={() => opener.focus()}>
          <Dialog.Title>{title}</Dialog.Title>
          {children}
          <Dialog.Close>Close</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
