import { type KeyboardEvent, useState } from 'react';

export default function ({ text }: { text: string }) {
  const [visible, setVisible] = useState(true);
  const flip = () => setVisible(!visible);
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === 'Enter' || event.key === ' ') flip();
  };
  return (
    <div>
      <a href="#top">Top</a>
      <div role="button" tabIndex={0} onClick={flip} onKeyDown={onKeyDown}>
        Toggle
      </div>
      <span style={{ visibility: visible ? 'visible' : 'hidden' }}>{text}</span>
    </div>
  );
}
