import { type ReactNode, useEffect, useRef, useState } from 'react';
import { counted } from '../../../reports/wording.ts';
import type { ApiMode, FrameSettings } from '../frame-messages.ts';
import type { PageState } from '../page-state.ts';
import { AddressBar } from './address-bar.tsx';
import { Choice } from './choice.tsx';
import { IconButton } from './icon.tsx';
import { keepAddress, lastAddress } from './last-address.ts';
import { Target } from './target.tsx';
import { type FrameStatus, useFrame } from './use-frame.ts';

const API_MODES: Record<ApiMode, string> = {
  normal: 'Normal',
  slow: 'Slow',
  failing: 'Failing',
  empty: 'Empty',
};

export function LiveApp({ state }: { state: PageState }): ReactNode {
  const ref = useRef<HTMLIFrameElement>(null);
  const [settings, setSettings] = useState<FrameSettings>({ api: 'normal', strict: false });
  const [reloads, setReloads] = useState(true);
  const [showsTarget, setShowsTarget] = useState(false);
  /** Counts the switches that started the app again. */
  const [restarts, setRestarts] = useState(0);
  const [start] = useState(() => lastAddress(state.kata.id));
  const frame = useFrame(
    ref,
    `http://${location.hostname}:${state.appPort}`,
    state.revision,
    settings,
    start,
  );
  const { src, status, tell } = frame;
  useEffect(() => keepAddress(state.kata.id, status.address), [state.kata.id, status.address]);

  function change(changed: Partial<FrameSettings>, reload: boolean): void {
    const next = { ...settings, ...changed };
    setSettings(next);
    if (reload) setRestarts(restarts + 1);
    tell(reload ? { type: 'reload' } : { type: 'settings', settings: next });
  }

  return (
    <section className="panel live-app" aria-labelledby="live-app">
      <div className="panel-head">
        <h2 id="live-app">Your app</h2>
        <code className="file" title={state.file}>
          {state.file}
        </code>
        {!status.addressBar && (
          <IconButton name="reload" label="Reload" onClick={() => tell({ type: 'reload' })} />
        )}
      </div>
      {status.addressBar && <AddressBar frame={frame} />}
      {status.api && (
        <div className="bar">
          <span aria-hidden="true">API</span>
          <Choice
            label="API"
            options={API_MODES}
            value={settings.api}
            onChange={(api) => change({ api }, reloads)}
          />
          <label className="tick">
            <input type="checkbox" checked={reloads} onChange={() => setReloads(!reloads)} /> Reload on switch
          </label>
        </div>
      )}
      <div className="stages">
        <div className={state.builds ? 'stage' : 'stage stale'}>
          {src && state.revision > 0 && (
            <iframe
              ref={ref}
              title="Your app"
              src={src}
              sandbox="allow-scripts allow-same-origin allow-forms allow-modals"
            />
          )}
          <Notice state={state} frozen={!src} status={status} />
        </div>
        {showsTarget && state.targetPort && (
          <Target key={restarts} port={state.targetPort} settings={settings} />
        )}
      </div>
      <div className="bar foot">
        <label className="tick">
          <input
            type="checkbox"
            checked={settings.strict}
            onChange={() => change({ strict: !settings.strict }, true)}
          />{' '}
          StrictMode
        </label>
        {state.targetPort && (
          <label className="tick">
            <input type="checkbox" checked={showsTarget} onChange={() => setShowsTarget(!showsTarget)} /> Show
            target
          </label>
        )}
        <button type="button" className="quiet" onClick={() => tell({ type: 'clear-storage' })}>
          Clear storage
        </button>
        {status.lastRequest && (
          <span className="requests" title={status.lastRequest}>
            {counted(status.requests, 'request')} · <code>{status.lastRequest}</code>
          </span>
        )}
      </div>
    </section>
  );
}

function Notice({
  state: { builds, buildFault = 'The checks say why.' },
  frozen,
  status,
}: {
  state: PageState;
  frozen: boolean;
  status: FrameStatus;
}): ReactNode {
  const { started, error } = status;
  if (frozen) return <p className="notice">The app stopped answering. Starting it again…</p>;
  if (!builds) return <p className="notice">Your last save cannot be run. {buildFault}</p>;
  if (!error) return !started && <p className="starting">Starting your app…</p>;
  return (
    <p className="notice bad" role="alert">
      <strong>Your app hit an error</strong> <code>{error}</code>
    </p>
  );
}
