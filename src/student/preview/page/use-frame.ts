import { type RefObject, useCallback, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { FromFrame, FrameSettings, ToFrame } from '../frame-messages.ts';

/** What the frame has said about itself. */
export interface FrameStatus {
  started: boolean;
  api: boolean;
  addressBar: boolean;
  address: string;
  canGoBack: boolean;
  canGoForward: boolean;
  requests: number;
  lastRequest?: string;
  error?: string;
}

export interface Frame {
  /** Undefined while a frozen frame is being thrown away. */
  src: string | undefined;
  status: FrameStatus;
  tell: (message: ToFrame) => void;
}

const FRESH: Omit<FrameStatus, 'address'> = {
  started: false,
  api: false,
  addressBar: false,
  canGoBack: false,
  canGoForward: false,
  requests: 0,
};
/** A frame that is silent for this long is in an endless loop, or has left the app. */
const PATIENCE_MS = 3000;
/** The browser needs a moment to end a frozen frame's process; a new frame would join it. */
const RESTART_MS = 1500;

/** Talks to the app's frame, and replaces it when a save or a command finds it frozen. */
export function useFrame(
  ref: RefObject<HTMLIFrameElement | null>,
  origin: string,
  revision: number,
  settings: FrameSettings,
  address = '/',
): Frame {
  const [status, setStatus] = useState<FrameStatus>({ ...FRESH, address });
  const [src, setSrc] = useState<string | undefined>(origin + address);
  const patience = useRef<number>(undefined);

  const tell = useCallback(
    (message: ToFrame) => {
      ref.current?.contentWindow?.postMessage(message, origin);
      patience.current ??= window.setTimeout(() => setSrc(undefined), PATIENCE_MS);
    },
    [ref, origin],
  );

  const hear = useEffectEvent(({ source, origin: from, data }: MessageEvent<FromFrame>) => {
    if (source !== ref.current?.contentWindow || from !== origin) return;
    clearTimeout(patience.current);
    patience.current = undefined;
    if (data.type === 'loading') tell({ type: 'settings', settings });
    setStatus((before) => after(before, data));
  });
  useEffect(() => {
    const listener = (event: MessageEvent<FromFrame>): void => hear(event);
    addEventListener('message', listener);
    return () => removeEventListener('message', listener);
  }, []);

  // The frame appears with the first revision, and is still loading then.
  const firstRevision = useRef(Math.max(1, revision));
  useEffect(() => {
    if (revision > firstRevision.current) tell({ type: 'ping' });
  }, [revision, tell]);

  const restart = useEffectEvent(() => {
    patience.current = undefined;
    setSrc(origin + status.address);
  });
  useEffect(() => {
    if (src) return;
    const timer = setTimeout(() => restart(), RESTART_MS);
    return () => clearTimeout(timer);
  }, [src]);

  return { src, status, tell };
}

/** The student's code can post anything, so only text and flags are taken from a message. */
function after(status: FrameStatus, message: FromFrame): FrameStatus {
  switch (message.type) {
    case 'loading':
      return { ...status, requests: 0, lastRequest: undefined, error: undefined };
    case 'updated':
      return { ...status, error: undefined };
    case 'features':
      return { ...status, started: true, api: message.api === true, addressBar: message.addressBar === true };
    case 'address':
      return {
        ...status,
        address: String(message.address).replace(/^\/?/, '/'),
        canGoBack: message.canGoBack,
        canGoForward: message.canGoForward,
      };
    case 'request':
      return { ...status, requests: status.requests + 1, lastRequest: String(message.line) };
    case 'error':
      return { ...status, error: String(message.message) };
    default:
      return status;
  }
}
