import 'kata:style';
import { createElement } from 'react';
import { pickComponent } from '../../../grading/browser/program/pick-component.ts';
import type { FrameSettings } from '../frame-messages.ts';
import { linkAddressBar } from './address.ts';
import { labApi } from './lab-api.ts';
import { mockApi } from './mock-api.ts';
import { isSecondRouter, mount } from './mount.tsx';
import { onPageMessage, tellPage } from './page-link.ts';

let settings: FrameSettings = { api: 'normal', strict: false };
let applySettings = (): void => {};
/** Nothing is mounted, so there is nothing for a hot update to patch. */
let isBlank = true;
let wasUpdated = false;
let wasEvaluated = false;

function showError(error: unknown): void {
  tellPage({ type: 'error', message: String(error) });
}

async function start(): Promise<void> {
  const [{ default: preview }, { default: lab }] = await Promise.all([
    import('kata:demo'),
    import('kata:lab'),
  ]);
  const api = preview.api ?? (lab?.hasApi ? labApi(lab) : undefined);
  tellPage({
    type: 'features',
    api: Boolean(api),
    addressBar: Boolean(preview.addressBar ?? lab?.addressBar),
  });
  const setApiMode = api && mockApi(api);
  setApiMode?.(settings.api);

  const exports = await import('kata:work');
  const App = pickComponent(exports);
  if (typeof App === 'string') return showError(App);
  const app = preview.Demo ? createElement(preview.Demo, { App, exports }) : createElement(App);
  const mounted = mount(app, lab?.hasMain ?? false, (error) => {
    isBlank = true;
    // The edit may have taken the app's router away; a new start supplies one.
    if (wasUpdated && mounted.ownsRouter) location.reload();
    else showError(error);
  });
  isBlank = false;
  applySettings = () => {
    setApiMode?.(settings.api);
    if (!isBlank) mounted.render(settings.strict);
  };
  applySettings();
}

addEventListener('error', ({ error, message }) => isSecondRouter(error) || showError(error ?? message));
addEventListener('unhandledrejection', (event) => showError(event.reason));
addEventListener('kata:evaluated', () => (wasEvaluated = true));
import.meta.hot?.on('vite:beforeUpdate', ({ updates }) => {
  if (isBlank) location.reload();
  wasUpdated = true;
  if (updates.some(({ path }) => path.includes('/work.'))) wasEvaluated = false;
  tellPage({ type: 'updated' });
});
import.meta.hot?.on('vite:afterUpdate', () => {
  if (!wasEvaluated) location.reload();
});

// The first request must already meet the API that the page's switch names.
const hasSettings = new Promise<void>((resolve) => {
  if (parent === window) resolve();
  onPageMessage((message) => {
    // The page takes silence for an endless loop.
    tellPage({ type: 'pong' });
    if (message.type !== 'settings') return;
    settings = message.settings;
    applySettings();
    resolve();
  });
});
tellPage({ type: 'loading' });
linkAddressBar();
hasSettings.then(start).catch(reportError);
