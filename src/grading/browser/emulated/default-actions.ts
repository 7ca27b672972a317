import type { Clock } from '../window/clock.ts';
import { define, type PageWindow } from '../window/window.ts';

/** Follows links and submits forms whose default nobody prevented, as a browser does and jsdom does not. */
export function performDefaultActions(window: PageWindow, clock: Clock): void {
  const submit = (form: HTMLFormElement): void => {
    const method = form.getAttribute('method')?.toLowerCase();
    if (method === 'dialog') return form.closest('dialog')?.close();
    const url = new URL(form.getAttribute('action') ?? '', window.location.href);
    url.hash = '';
    if (method !== 'post') {
      const fields = Array.from(new window.FormData(form), ([name, value]) => [
        name,
        typeof value === 'string' ? value : value.name,
      ]);
      url.search = new URLSearchParams(fields).toString();
    }
    window.location.assign(url.href);
  };

  window.addEventListener(
    'click',
    (event) => {
      const link = (event.target as Partial<Element>).closest?.<HTMLAnchorElement>('a[href]');
      if (!link || link.target === '_blank' || link.hasAttribute('download')) return;
      const { href } = link;
      unlessPrevented(clock, event, () => window.location.assign(href));
    },
    true,
  );
  window.addEventListener(
    'submit',
    (event) => {
      const form = event.target as HTMLFormElement;
      unlessPrevented(clock, event, () => submit(form));
    },
    true,
  );
  define(window.HTMLFormElement.prototype, {
    submit(this: HTMLFormElement) {
      submit(this);
    },
  });
}

/** Does what a browser does after an event, once its handlers have had their say. */
export function unlessPrevented(clock: Clock, event: Event, act: () => void): void {
  clock.soon(() => {
    if (!event.defaultPrevented) act();
  });
}
