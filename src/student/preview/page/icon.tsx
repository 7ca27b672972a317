import type { ReactNode } from 'react';

const PATHS = {
  passed: 'M4 8.5l2.7 2.7L12 5.3',
  failed: 'M5 5l6 6M11 5l-6 6',
  skipped: '',
  back: 'M13 8H3m4.5-4.5L3 8l4.5 4.5',
  forward: 'M3 8h10M8.5 3.5L13 8l-4.5 4.5',
  reload: 'M13 8a5 5 0 1 1-1.6-3.7L13 5.8M13 2.5v3.3H9.7',
  close: 'M4 4l8 8M12 4l-8 8',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function IconButton(props: {
  name: keyof typeof PATHS;
  label: string;
  off?: boolean;
  onClick: () => void;
}): ReactNode {
  const { name, label, off, onClick } = props;
  // Not `disabled`, which would drop the keyboard's focus on the last press of Back.
  return (
    <button
      type="button"
      className="quiet"
      aria-label={label}
      title={label}
      aria-disabled={off}
      onClick={off ? undefined : onClick}
    >
      <Icon name={name} />
    </button>
  );
}
