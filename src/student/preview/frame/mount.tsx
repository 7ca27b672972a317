import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { Fragment, type ReactNode, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';

interface Mounted {
  /** The app brought a router, so none is supplied. */
  readonly ownsRouter: boolean;
  render(strict: boolean): void;
}

/** Renders `app` as a main.tsx would. A router is supplied until the app turns out to bring its own. */
export function mount(app: ReactNode, onCrash: (error: unknown) => void): Mounted {
  const client = new QueryClient();
  let ownsRouter = false;
  let isStrict = false;

  const unlessSecondRouter = (otherwise: (error: unknown) => void) => (error: unknown) => {
    if (ownsRouter || !String(error).includes('<Router> inside another <Router>')) return otherwise(error);
    ownsRouter = true;
    render(isStrict);
  };
  const root = createRoot(document.getElementById('root')!, {
    onCaughtError: unlessSecondRouter(console.error),
    onUncaughtError: unlessSecondRouter(onCrash),
  });

  function render(strict: boolean): void {
    isStrict = strict;
    const Mode = strict ? StrictMode : Fragment;
    root.render(
      <Mode>
        <QueryClientProvider client={client}>
          {ownsRouter ? app : <BrowserRouter>{app}</BrowserRouter>}
        </QueryClientProvider>
      </Mode>,
    );
  }

  return {
    get ownsRouter() {
      return ownsRouter;
    },
    render,
  };
}
