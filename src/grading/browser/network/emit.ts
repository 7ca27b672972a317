/** Fires an event at its `on…` handler and its listeners alike. */
export function emit(target: EventTarget, event: Event): void {
  const handler: unknown = Reflect.get(target, `on${event.type}`);
  const listener = (): void => {
    if (typeof handler === 'function') handler.call(target, event);
  };
  // As a listener, an error that it throws is reported as the page's uncaught error.
  target.addEventListener(event.type, listener, { once: true });
  target.dispatchEvent(event);
}
