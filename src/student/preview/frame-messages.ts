// What the page and the app's frame say to each other. They are on different origins.

export type ApiMode = 'normal' | 'slow' | 'failing' | 'empty';

export interface FrameSettings {
  api: ApiMode;
  strict: boolean;
}

export type ToFrame =
  | { type: 'settings'; settings: FrameSettings }
  | { type: 'go'; address: string }
  | { type: 'ping' | 'back' | 'forward' | 'reload' | 'clear-storage' };

export type FromFrame =
  | { type: 'loading' | 'pong' | 'updated' }
  | { type: 'features'; api: boolean; addressBar: boolean }
  | { type: 'address'; address: string; canGoBack: boolean; canGoForward: boolean }
  | { type: 'request'; line: string }
  | { type: 'error'; message: string };
