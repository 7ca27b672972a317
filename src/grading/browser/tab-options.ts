import type { RequestHandler } from 'msw';
import type { ComponentType, ReactNode } from 'react';
import type { Api } from './network/api.ts';

/** What a custom `render` has to work with. */
export interface RenderArgs<Props> {
  App: ComponentType<Props>;
  props: Props;
  /** Everything that the entry exports. */
  exports: Record<string, unknown>;
  /** The page's own React: a component written in a grader must take its hooks from here. */
  React: typeof import('react');
}

/** What a tab starts with. */
export interface TabOptions<Props> {
  props?: Props;
  /** The address to open, such as `/about?tab=2`. */
  url?: string;
  /** What localStorage holds beforehand. */
  storage?: Record<string, string>;
  /** The msw handlers that answer requests. */
  api?: readonly RequestHandler[];
  /** Holds every reply from the start. */
  holding?: boolean;
  /** Fails replies from the start. */
  fault?: Api['fault'];
  /** WebSockets to addresses that start with this connect to the grader. */
  socketUrl?: string;
  /** While this gives true, a WebSocket fails to connect. */
  refusesSockets?: () => boolean;
  /** Renders something other than `<App {...props} />`. */
  render?: (args: RenderArgs<Props>) => ReactNode;
}
