import { FOCUSABLE, isInert } from '../sight.ts';
import { MODAL, POPOVER_OPEN } from '../style/stand-ins.ts';
import { isShown } from '../style/shown.ts';
import type { Clock } from '../window/clock.ts';
import { unlessPrevented } from './default-actions.ts';
import { inner, versionOf } from './inner.ts';
import { define, type PageWindow } from '../window/window.ts';

const modals = new WeakMap<Document, HTMLDialogElement[]>();

export function topModal(document: Document): HTMLDialogElement | undefined {
  return modals.get(document)?.findLast((dialog) => dialog.isConnected && dialog.open);
}

/** Dialogs, popovers and groups of `<details>`, which a browser opens and closes by itself. */
export function addTopLayer(window: PageWindow, clock: Clock): void {
  const { document } = window;
  const openers = new WeakMap<Element, Element | null>();
  const fire = (target: Element, type: string, details = {}, cancelable = false): boolean =>
    target.dispatchEvent(Object.assign(new window.Event(type, { cancelable }), details));
  const popovers = (): HTMLElement[] =>
    Array.from(document.querySelectorAll<HTMLElement>(`[${POPOVER_OPEN}]`)).filter(
      (one) => one.getAttribute('popover') !== 'manual',
    );

  function setPopover(popover: HTMLElement, isOpen = !popover.hasAttribute(POPOVER_OPEN)): boolean {
    if (isOpen === popover.hasAttribute(POPOVER_OPEN)) return isOpen;
    const states = isOpen
      ? { oldState: 'closed', newState: 'open' }
      : { oldState: 'open', newState: 'closed' };
    if (!fire(popover, 'beforetoggle', states, isOpen)) return false;
    if (isOpen && popover.getAttribute('popover') !== 'manual') dismissPopovers(popover);
    popover.toggleAttribute(POPOVER_OPEN, isOpen);
    clock.after(0, () => fire(popover, 'toggle', states));
    return isOpen;
  }

  function dismissPopovers(...kept: (Element | null)[]): void {
    for (const popover of popovers())
      if (!kept.some((one) => popover.contains(one))) setPopover(popover, false);
  }

  function show(dialog: HTMLDialogElement, isModal: boolean): void {
    if (dialog.open) {
      if (isModal === dialog.hasAttribute(MODAL)) return;
      throw new window.DOMException('The dialog is already open.', 'InvalidStateError');
    }
    openers.set(dialog, document.activeElement);
    dialog.open = true;
    dialog.toggleAttribute(MODAL, isModal);
    if (isModal) modals.set(document, [...(modals.get(document) ?? []), dialog]);
    const controls = Array.from(dialog.querySelectorAll<HTMLElement>(FOCUSABLE)).filter(
      (one) => isShown(one) && !one.matches(':disabled'),
    );
    const first = controls.find((one) => one.hasAttribute('autofocus')) ?? controls[0];
    // jsdom focuses a dialog only when it has a tabindex.
    if (!first && !dialog.hasAttribute('tabindex')) dialog.tabIndex = -1;
    (first ?? dialog).focus();
  }

  function close(dialog: HTMLDialogElement, returnValue?: string): void {
    if (!dialog.open) return;
    Object.assign(dialog, {
      open: false,
      returnValue: returnValue ?? dialog.returnValue ?? '',
    }).removeAttribute(MODAL);
    modals.set(document, modals.get(document)?.filter((one) => one !== dialog) ?? []);
    (openers.get(dialog) as HTMLElement | undefined)?.focus();
    clock.after(0, () => fire(dialog, 'close'));
  }

  const requestClose = (dialog: HTMLDialogElement): unknown =>
    fire(dialog, 'cancel', {}, true) && close(dialog);
  /** So that no page can trap its user, one that refused an Escape cannot refuse the next without a press in between. */
  let mayRefuse = true;
  function escape(dialog: HTMLDialogElement): void {
    if (fire(dialog, 'cancel', {}, mayRefuse)) close(dialog);
    else mayRefuse = false;
  }
  const asMethods = <Target>(actions: Record<string, (target: Target, argument: never) => unknown>): object =>
    Object.fromEntries(
      Object.entries(actions).map(([name, act]) => [
        name,
        function (this: Target, argument: never) {
          return act(this, argument);
        },
      ]),
    );

  define(
    window.HTMLDialogElement.prototype,
    asMethods<HTMLDialogElement>({
      show: (dialog) => show(dialog, false),
      showModal: (dialog) => show(dialog, true),
      close,
      requestClose,
    }),
  );
  const focus: (this: HTMLElement) => void = Reflect.get(window.HTMLElement.prototype, 'focus');
  define(
    window.HTMLElement.prototype,
    asMethods<HTMLElement>({
      showPopover: (popover) => void setPopover(popover, true),
      hidePopover: (popover) => void setPopover(popover, false),
      togglePopover: (popover, force?: boolean | { force?: boolean }) =>
        setPopover(popover, typeof force === 'object' ? force.force : force),
      focus: (element) => (isInert(element) || !isShown(element) ? undefined : focus.call(element)),
    }),
  );
  define(window.HTMLElement.prototype, {
    get inert(): boolean {
      return (this as unknown as Element).hasAttribute('inert');
    },
    set inert(isOn: boolean) {
      (this as unknown as Element).toggleAttribute('inert', isOn);
    },
  });

  window.addEventListener(
    'click',
    (event) => {
      mayRefuse = true;
      const pressed = event.target as Element;
      const button = pressed.closest?.('[popovertarget], [commandfor]');
      const target = button
        ? document.getElementById(button.getAttribute('commandfor') ?? button.getAttribute('popovertarget')!)
        : null;
      if (pressed.nodeType === 1) dismissPopovers(pressed, target);
      if (!button || !target) return;
      const command =
        button.getAttribute('command') ?? `${button.getAttribute('popovertargetaction') ?? 'toggle'}-popover`;
      const method = command.replace(/-(.)/g, (_, first: string) => first.toUpperCase()) as 'togglePopover';
      unlessPrevented(
        clock,
        event,
        () => /^(show|hide|toggle|close|requestClose)/.test(method) && target[method]?.(),
      );
    },
    true,
  );

  window.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape') return void (mayRefuse = true);
      unlessPrevented(clock, event, () => {
        const popover = popovers().at(-1);
        const dialog = topModal(document);
        if (popover) setPopover(popover, false);
        else if (dialog && dialog.getAttribute('closedby') !== 'none') escape(dialog);
      });
    },
    true,
  );

  window.addEventListener(
    'toggle',
    ({ target }) => {
      const opened = target as HTMLDetailsElement;
      const name = opened.localName === 'details' && opened.open && opened.getAttribute('name');
      if (!name) return;
      for (const other of document.querySelectorAll('details'))
        if (other !== opened && other.getAttribute('name') === name) other.open = false;
    },
    true,
  );
}

/** A browser takes the focus off a control that has been disabled or hidden. Call what this gives at each rest. */
export function watchFocus(document: Document): () => void {
  let seen = -1;
  return () => {
    if (seen === versionOf(document)) return;
    seen = versionOf(document);
    const focused = document.activeElement as HTMLButtonElement | null;
    if (focused && focused !== document.body && (focused.disabled || !isShown(focused)))
      inner<{ _lastFocusedElement: unknown }>(document)._lastFocusedElement = null;
  };
}
