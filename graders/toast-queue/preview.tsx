import type { ComponentType, ReactNode } from 'react';
import type { Preview } from 'react-katas/preview';
import type { Toast } from './starter/App.tsx';

function Buttons({ exports }: { exports: Record<string, unknown> }) {
  const toast = (exports.useToast as () => Toast)();
  return (
    <p>
      <button type="button" onClick={() => toast('Saved')}>
        One toast
      </button>
      <button
        type="button"
        onClick={() => [1, 2, 3, 4, 5].forEach((n) => toast(`Photo ${n} sent`, { duration: n * 1500 }))}
      >
        Five at once
      </button>
    </p>
  );
}

export default {
  Demo({ App, exports }) {
    const Provider = exports.ToastProvider as ComponentType<{ children: ReactNode }> | undefined;
    return Provider && exports.useToast ? (
      <Provider>
        <Buttons exports={exports} />
      </Provider>
    ) : (
      <App />
    );
  },
} satisfies Preview;
