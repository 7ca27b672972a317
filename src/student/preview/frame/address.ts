import { onPageMessage, tellPage } from './page-link.ts';

/** Reports the frame's address to the page's address bar, and obeys its buttons. */
export function linkAddressBar(): void {
  // Unlike `history`, which spans the whole tab, `navigation` knows this frame's entries alone.
  const { navigation } = window as Partial<Window>;
  const report = (): void =>
    tellPage({
      type: 'address',
      address: location.href.slice(location.origin.length),
      canGoBack: navigation?.canGoBack ?? true,
      canGoForward: navigation?.canGoForward ?? true,
    });
  for (const method of ['pushState', 'replaceState'] as const) {
    const original = history[method].bind(history);
    history[method] = (...args) => {
      original(...args);
      report();
    };
  }
  addEventListener('popstate', report);
  report();

  onPageMessage((message) => {
    if (message.type === 'go') location.assign(location.origin + message.address);
    if (message.type === 'back' || message.type === 'forward') (navigation ?? history)[message.type]();
    if (message.type === 'clear-storage')
      for (const storage of [localStorage, sessionStorage]) storage.clear();
    if (message.type === 'clear-storage' || message.type === 'reload') location.reload();
  });
}
