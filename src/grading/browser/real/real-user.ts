import { fireEvent } from '@testing-library/dom';
import { type UserEvent, userEvent } from '@testing-library/user-event';
import type { PageWindow } from '../window/window.ts';
import { keyAt, type Keyboard } from './keyboard.ts';
import type { Button, Mouse } from './mouse.ts';

/** user-event's way to write keys: `a`, `{{`, `{Enter}`, `[Space]`, `{Shift>}`, `{a>3/}` and `{/Shift}`. */
const STROKE = /([{[])\1|([{[])(\/?)\\?(.[^>/}\]]*)(>\d*)?(\/?)[}\]]|./gsu;
const TEXT_BOX = 'textarea, input:not([type="checkbox"], [type="radio"], [type="range"]), [contenteditable]';

interface Stroke {
  name: string;
  isCode: boolean;
  downs: number;
  isReleased: boolean;
}

/** user-event's API, with the browser's own input. What a mouse and keys cannot do here, such as `upload`, is made up as there. */
export function realUser(window: PageWindow, mouse: Mouse, keys: Keyboard): UserEvent {
  const { document } = window;
  /** What a check rested the pointer on. */
  let hovered: Element | undefined;

  async function click(element: Element, times: number): Promise<void> {
    const staysThere = element === hovered || element.matches('[aria-haspopup], [role="combobox"]');
    await mouse.moveTo(element);
    hovered = element === hovered ? element : undefined;
    for (let count = 1; count <= times; count++) {
      if (count > 1) await mouse.follow();
      await mouse.down('left', count);
      await mouse.follow();
      await mouse.up('left', count);
    }
    // The press put the caret wherever it fell.
    if (times === 1 && element === document.activeElement && element.matches(TEXT_BOX)) {
      const selection = document.getSelection()!;
      if (!selection.toString()) selection.modify('move', 'forward', 'documentboundary');
    }
    // A list that this opened may close when the pointer leaves.
    if (!staysThere) await mouse.leave();
  }

  async function keyboard(text: string): Promise<void> {
    for (const { name, isCode, downs, isReleased } of strokesIn(text)) {
      const key = isCode ? keyAt(name) : name === '\n' ? 'Enter' : name;
      for (let count = 0; count < downs; count++) await keys.down(key);
      if (isReleased) await keys.up(key);
    }
  }

  const own: Partial<UserEvent> = {
    click: (element) => click(element, 1),
    dblClick: (element) => click(element, 2),
    tripleClick: (element) => click(element, 3),
    hover: (element) => mouse.moveTo((hovered = element)),
    unhover: () => mouse.leave(),
    keyboard,
    tab: ({ shift } = {}) => keyboard(shift ? '{Shift>}{Tab}{/Shift}' : '{Tab}'),
    async type(element, text, options) {
      if (!options?.skipClick) await click(element, 1);
      await keyboard(text);
    },
    async clear(element) {
      (element as HTMLElement).focus();
      await keyboard('{Control>}a{/Control}{Backspace}');
    },
    // The machine's clipboard is left alone.
    async paste(given = '') {
      const text = typeof given === 'string' ? given : given.getData('text');
      const clipboardData = new window.DataTransfer();
      clipboardData.setData('text/plain', text);
      const event = new window.ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
      if (fireEvent(document.activeElement ?? document.body, event)) await keys.insert(text);
    },
    async pointer(input) {
      for (const action of [input].flat()) {
        const {
          keys: text,
          target,
          coords,
        } = typeof action === 'string' ? { keys: action } : { keys: '', ...action };
        if (coords)
          await mouse.moveToPoint({ x: coords.clientX ?? coords.x ?? 0, y: coords.clientY ?? coords.y ?? 0 });
        else if (target) await mouse.moveTo(target);
        for (const { name, downs, isReleased } of strokesIn(text)) {
          const button = (/Right|Middle/.exec(name)?.[0].toLowerCase() ?? 'left') as Button;
          if (downs > 0) await mouse.down(button);
          if (isReleased) await mouse.up(button);
          if (isReleased) await mouse.leave();
        }
      }
    },
    // The list of a <select> is drawn outside the page, where no input can be sent.
    async selectOptions(element, values) {
      const select = element as HTMLSelectElement;
      const options = [values]
        .flat()
        .flatMap((value) =>
          typeof value === 'string'
            ? Array.from(select.options).filter((one) => [one.value, one.text].includes(value))
            : value,
        );
      if (select.localName !== 'select') {
        for (const option of options) await click(option, 1);
        return;
      }
      await mouse.moveTo(select);
      select.focus();
      const changed = (options as HTMLOptionElement[]).filter(
        (one) => !one.selected && !one.matches(':disabled'),
      );
      if (changed.length > 0 && !select.disabled) {
        for (const option of changed) option.selected = true;
        fireEvent.input(select);
        fireEvent.change(select);
      }
      await mouse.leave();
    },
  };
  // Setting user-event up changes the document, so that waits until it is needed.
  let madeUp: UserEvent | undefined;
  return new Proxy(own as UserEvent, {
    get: (_, name: keyof UserEvent) =>
      own[name] ?? (madeUp ??= userEvent.setup({ document, delay: null, pointerEventsCheck: 0 }))[name],
  });
}

function strokesIn(text: string): Stroke[] {
  return Array.from(text.matchAll(STROKE), ([whole, doubled, bracket, isUp, name, held, isLetGo]) => ({
    name: doubled ?? name ?? whole,
    isCode: bracket === '[',
    downs: isUp ? 0 : Number(held?.slice(1) || 1),
    isReleased: held === undefined || isLetGo === '/',
  }));
}
