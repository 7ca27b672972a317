import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { Component, Fragment, type ReactNode, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router-dom';

interface Mounted {
  /** The app brought a router, so none is supplied. */
  readonly ownsRouter: boolean;
  render(strict: boolean): void;
}

export const isSecondRouter = (error: unknown): boolean =>
  String(error).includes('<Router> inside another <Router>');

/** Before React 19, only a boundary hears of a crash. */
class Boundary extends Component<{ onCrash: (error: unknown) => void; children: ReactNode }> {
  override state = { hasCrashed: false };
  static getDerivedStateFromError = (): Boundary['state'] => ({ hasCrashed: true });
  override componentDidCatch(error: unknown): void {
    this.props.onCrash(error);
  }
  override render(): ReactNode {
    return this.state.hasCrashed ? null : this.props.children;
  }
}

/** Renders `app` as a main.tsx would. A router is supplied until the app turns out to bring its own. */
export function mount(app: ReactNode, ownsRouter: boolean, onCrash: (error: unknown) => void): Mounted {
  const client = new QueryClient();
  let isStrict = false;
  /** The app's own boundary may catch the error. React 19 then tells the root, and an older one the window. */
  function dropRouter(): void {
    if (ownsRouter) return;
    queueMicrotask(() => {
      ownsRouter = true;
      render(isStrict);
    });
  }
  addEventListener('error', ({ error }) => isSecondRouter(error) && dropRouter());
  const root = createRoot(document.getElementById('root')!, {
    onCaughtError: (error) => (!ownsRouter && isSecondRouter(error) ? dropRouter() : console.error(error)),
  });

  function render(strict: boolean): void {
    isStrict = strict;
    const Mode = strict ? StrictMode : Fragment;
    const suppliesRouter = !ownsRouter;
    root.render(
      <Mode>
        <Boundary
          key={String(ownsRouter)}
          onCrash={(error) => (suppliesRouter && isSecondRouter(error)) || onCrash(error)}
        >
          <QueryClientProvider client={client}>
            {suppliesRouter ? <BrowserRouter>{app}</BrowserRouter> : app}
          </QueryClientProvider>
        </Boundary>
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
