import { type ReactNode, useEffect, useRef } from 'react';
import type { FrameSettings } from '../frame-messages.ts';
import { useFrame } from './use-frame.ts';

/** The reference, running with the same API as the student's app. */
export function Target({ port, settings }: { port: number; settings: FrameSettings }): ReactNode {
  const ref = useRef<HTMLIFrameElement>(null);
  const { src, status, tell } = useFrame(ref, `http://${location.hostname}:${port}`, 1, settings);
  useEffect(() => {
    if (status.started) tell({ type: 'settings', settings });
  }, [settings, status.started, tell]);
  return (
    <figure className="target">
      <figcaption>The target: one right answer of many</figcaption>
      {src && (
        <iframe
          ref={ref}
          title="The target"
          src={src}
          sandbox="allow-scripts allow-same-origin allow-forms allow-modals"
        />
      )}
    </figure>
  );
}
