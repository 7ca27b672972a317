import type { Clock } from '../window/clock.ts';
import { keyCodeOf } from '../window/key-code.ts';
import type { Host } from './host.ts';

const MODIFIERS: Record<string, number> = { Alt: 1, Control: 2, Meta: 4, Shift: 8 };

/** The browser's own keyboard. Keys go by the names that events give them, such as `a`, `Enter` and ` `. */
export class Keyboard {
  readonly #host: Host;
  readonly #clock: Clock;
  readonly #held = new Set<string>();

  constructor(host: Host, clock: Clock) {
    this.#host = host;
    this.#clock = clock;
  }

  get modifiers(): number {
    return [...this.#held].reduce((sum, key) => sum | (MODIFIERS[key] ?? 0), 0);
  }

  down(key: string): Promise<void> {
    const autoRepeat = this.#held.has(key);
    this.#held.add(key);
    const isShortcut = (this.modifiers & ~MODIFIERS['Shift']!) !== 0;
    const text = key === 'Enter' ? '\r' : isShortcut || Array.from(key).length > 1 ? undefined : key;
    // On macOS, Control and A select nothing by themselves.
    const commands = key === 'a' && this.#held.has('Control') ? ['selectAll'] : [];
    return this.#send(key, { type: text ? 'keyDown' : 'rawKeyDown', text, autoRepeat, commands });
  }

  up(key: string): Promise<void> {
    this.#held.delete(key);
    return this.#send(key, { type: 'keyUp' });
  }

  /** Puts text where the caret is, in one event. */
  async insert(text: string): Promise<void> {
    await this.#host.send('Input.insertText', { text });
    await this.#clock.runTasks();
  }

  async #send(
    key: string,
    event: {
      type: 'keyDown' | 'rawKeyDown' | 'keyUp';
      text?: string;
      autoRepeat?: boolean;
      commands?: string[];
    },
  ): Promise<void> {
    await this.#host.send('Input.dispatchKeyEvent', {
      ...event,
      key,
      code: codeOf(key),
      windowsVirtualKeyCode: keyCodeOf(key),
      modifiers: this.modifiers,
    });
    await this.#clock.runTasks();
  }
}

/** The key that has this place on a US keyboard, such as `KeyA`. */
export function keyAt(code: string): string {
  if (code === 'Space') return ' ';
  return /^(Key|Digit).$/.test(code)
    ? code.at(-1)!.toLowerCase()
    : code.replace(/^(Alt|Control|Meta|Shift).+/, '$1');
}

function codeOf(key: string): string {
  if (key === ' ') return 'Space';
  if (key in MODIFIERS) return `${key}Left`;
  if (/^[a-z]$/i.test(key)) return `Key${key.toUpperCase()}`;
  return /^\d$/.test(key) ? `Digit${key}` : /^\w\w/.test(key) ? key : '';
}
