import type { ErrorInfo, ReactNode } from 'react';
import type { Modules } from './modules.ts';
import type { Program } from './compile-program.ts';

export interface StageOptions {
  strict: boolean;
  /** An error that no boundary of the student's caught, with React's trace of the components around it. */
  onError: (error: unknown, componentStack?: string) => void;
  onCaught: (error: unknown) => void;
}

/** Mounts an empty root as a `main.tsx` would, and gives the function that puts content in it. */
export function mountStage(
  container: HTMLElement,
  modules: Modules,
  program: Program,
  { strict, onError, onCaught }: StageOptions,
): (content: ReactNode) => void {
  const React = modules.load<typeof import('react')>('react');
  const { render } = modules.load<typeof import('@testing-library/react/pure')>(
    '@testing-library/react/pure',
  );
  const imports = (prefix: string): boolean => program.imports.some((name) => name.startsWith(prefix));

  class Stage extends React.Component<{ ref: React.Ref<Stage> }, { content: ReactNode }> {
    override state = { content: null as ReactNode };
    static getDerivedStateFromError = (): { content: ReactNode } => ({ content: null });
    override render(): ReactNode {
      return this.state.content;
    }
  }
  const stage = React.createRef<Stage>();
  render(React.createElement(Stage, { ref: stage }), {
    container,
    baseElement: container.ownerDocument.body,
    reactStrictMode: strict,
    onCaughtError(error: unknown, info: ErrorInfo & { errorBoundary?: unknown }) {
      if (info.errorBoundary instanceof Stage) onError(error, info.componentStack ?? '');
      else onCaught(error);
    },
  });

  const router =
    imports('react-router') && !program.hasOwnRouter
      ? modules.load<typeof import('react-router')>('react-router')
      : undefined;
  const query = imports('@tanstack/react-query')
    ? modules.load<typeof import('@tanstack/react-query')>('@tanstack/react-query')
    : undefined;
  const client = query && new query.QueryClient();
  // Content goes in outside act(), so that effects and Suspense run in the order that a browser gives them.
  return (content) => {
    if (router) content = React.createElement(router.BrowserRouter, null, content);
    if (query && client) content = React.createElement(query.QueryClientProvider, { client }, content);
    stage.current?.setState({ content });
  };
}
