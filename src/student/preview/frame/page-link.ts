import type { FromFrame, ToFrame } from '../frame-messages.ts';

// The frame's policy lets only the preview page embed it, so its parent needs no further check.

export function tellPage(message: FromFrame): void {
  if (parent !== window) parent.postMessage(message, '*');
}

export function onPageMessage(listener: (message: ToFrame) => void): void {
  addEventListener('message', (event: MessageEvent<ToFrame>) => {
    if (event.source === parent && parent !== window) listener(event.data);
  });
}
