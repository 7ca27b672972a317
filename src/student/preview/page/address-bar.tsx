import { type ReactNode, useState } from 'react';
import { IconButton } from './icon.tsx';
import type { Frame } from './use-frame.ts';

export function AddressBar({ frame: { status, tell } }: { frame: Frame }): ReactNode {
  const [draft, setDraft] = useState<string>();
  return (
    <form
      className="bar address-bar"
      onSubmit={(event) => {
        event.preventDefault();
        // A pasted address keeps only its path: the frame never leaves the app.
        const address = (draft ?? status.address).trim().replace(/^(https?:\/\/[^/]*)?\/?/, '/');
        tell({ type: 'go', address });
        setDraft(undefined);
      }}
    >
      <IconButton name="back" label="Back" off={!status.canGoBack} onClick={() => tell({ type: 'back' })} />
      <IconButton
        name="forward"
        label="Forward"
        off={!status.canGoForward}
        onClick={() => tell({ type: 'forward' })}
      />
      <IconButton name="reload" label="Reload" onClick={() => tell({ type: 'reload' })} />
      <input
        aria-label="Address"
        spellCheck={false}
        autoComplete="off"
        value={draft ?? status.address}
        onChange={(event) => setDraft(event.target.value)}
        onBlur={() => setDraft(undefined)}
      />
    </form>
  );
}
