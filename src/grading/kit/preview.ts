import type { RequestHandler, WebSocketHandler } from 'msw';
import type { ComponentType } from 'react';

/** The default export of a kata's optional `graders/<id>/preview.tsx`. It runs in the browser. */
export interface Preview<Props = object> {
  /** Renders the student's component with sample props. Without it, the component gets none. */
  Demo?: ComponentType<{ App: ComponentType<Props>; exports: Record<string, unknown> }>;
  /** The mocked API; `empty` asks for one with no records. The preview adds slowness and failure itself. */
  api?: (options: { empty: boolean }) => (RequestHandler | WebSocketHandler)[];
  /** Shows an address bar with Back and Reload. */
  addressBar?: boolean;
}
