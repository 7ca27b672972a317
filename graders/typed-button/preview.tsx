import { useRef, useState } from 'react';
import type { Preview } from 'react-katas/preview';
import type { Props } from './page.tsx';

const STYLES =
  '.primary { background: #1d5bd0; color: white } .danger { background: #ad2020; color: white } .icon { border-radius: 50% } .wide { width: 12em }';

export default {
  Demo({ App }) {
    const [pressed, setPressed] = useState('nothing yet');
    const save = useRef<HTMLButtonElement>(null);
    return (
      <>
        <style>{STYLES}</style>
        <App ref={save} className="wide" onClick={() => setPressed('Save')}>
          Save
        </App>{' '}
        <App variant="danger" onClick={() => setPressed('Delete')}>
          Delete
        </App>{' '}
        <App variant="icon" aria-label="Close" onClick={() => setPressed('Close')}>
          ×
        </App>{' '}
        <App disabled>Disabled</App>
        <p>Pressed: {pressed}</p>
        <button type="button" onClick={() => save.current?.focus()}>
          Focus Save through its ref
        </button>
      </>
    );
  },
} satisfies Preview<Props>;
