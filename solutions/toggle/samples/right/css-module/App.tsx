import clsx from 'clsx';
import { memo, useReducer } from 'react';
import styles from './Toggle.module.css';

export default memo(({ text }: { text: string }) => {
  const [closed, flip] = useReducer((value: boolean) => !value, true);
  return (
    <div className={clsx(styles.panel, closed && styles.closed)}>
      <button aria-label="Toggle" onClick={flip}>
        ▾
      </button>
      <p>{text}</p>
    </div>
  );
});
