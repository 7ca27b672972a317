import { type EventType, fireEvent } from '@testing-library/dom';
import type { PageOptions } from '../driver.ts';
import { CheckFailure } from '../failure.ts';
import { FOCUSABLE } from '../sight.ts';
import type { Clock } from '../window/clock.ts';
import type { Host } from './host.ts';
import type { Keyboard } from './keyboard.ts';
import {
  handlesOf,
  isDrawnByOthers,
  middleOf,
  OUTSIDE,
  type Point,
  pointOn,
  scrollTo,
  whyUnreachable,
} from './reach.ts';
import type { RealRealm } from './real-realm.ts';

export type Button = 'left' | 'right' | 'middle';

interface MouseOptions extends Pick<PageOptions, 'isSettled' | 'describe' | 'onObstacle'> {
  host: Host;
  realm: RealRealm;
  clock: Clock;
  keyboard: Keyboard;
}

const TRY_IT = 'The CSS keeps a real mouse from it. Try to press it yourself, in a window of 1024 by 768.';
const MOVING_MS = 1000;
const BITS = { left: 1, right: 2, middle: 4 };

/** The browser's own mouse. */
export class Mouse {
  readonly #options: MouseOptions;
  #point = OUTSIDE;
  #held: Button | undefined;
  /** What it was last moved to. */
  #target: Element | undefined;
  /** That is beyond its reach through no fault of the work's, so it gets made-up events, or none if it is disabled. */
  #isPretending = false;

  constructor(options: MouseOptions) {
    this.#options = options;
  }

  /** Moves to where a press lands on the element, scrolling if need be. It fails the check where there is no such place. */
  async moveTo(element: Element): Promise<void> {
    if (this.#held && element === this.#target) return;
    const point = this.#isGone(element)
      ? undefined
      : ((await this.#find(element)) ?? this.#despiteObstacle(element));
    await this.moveToPoint(point ?? this.#point);
    this.#target = element;
    this.#isPretending = point === undefined;
    if (this.#isPretending) this.#pretend('pointerOver', 'mouseOver');
  }

  async moveToPoint(point: Point): Promise<void> {
    if (this.#isPretending) this.#pretend('pointerOut', 'mouseOut');
    this.#isPretending = false;
    if (point === this.#point) return;
    this.#point = point;
    await this.#send('mouseMoved', this.#held, 0);
  }

  /** Keeps to its target, which a press may have moved, as by the message of a field that lost the focus. */
  async follow(): Promise<void> {
    const target = this.#target;
    if (!target || this.#isPretending || this.#isGone(target)) return;
    const hit = target.ownerDocument.elementFromPoint(this.#point.x, this.#point.y);
    const point = handlesOf(target).some((one) => one.contains(hit)) ? undefined : pointOn(target);
    if (point) await this.moveToPoint(point);
  }

  /** Takes the pointer off the page, so that nothing which comes to lie there is pointed at by chance. */
  leave(): Promise<void> {
    return this.#held ? Promise.resolve() : this.moveToPoint(OUTSIDE);
  }

  async down(button: Button, count = 1): Promise<void> {
    this.#held = button;
    if (!this.#isPretending) return this.#send('mousePressed', button, count);
    if (this.#pretend('pointerDown', 'mouseDown')) this.#target!.closest<HTMLElement>(FOCUSABLE)?.focus();
  }

  async up(button: Button, count = 1): Promise<void> {
    this.#held = undefined;
    if (!this.#isPretending) return this.#send('mouseReleased', button, count);
    this.#pretend('pointerUp', 'mouseUp', 'click');
  }

  /** A check may still hold an element that was removed, or one of a page that has been left. */
  #isGone(element: Element): boolean {
    return !this.#options.realm.window.document.contains(element);
  }

  /** Makes these events up. It tells whether the last was not prevented. */
  #pretend(...types: EventType[]): boolean {
    const target = this.#target!;
    const details = {
      pointerId: 1,
      pointerType: 'mouse',
      isPrimary: true,
      detail: 1,
      buttons: this.#held ? 1 : 0,
    };
    return (
      !this.#isGone(target) &&
      !target.matches(':disabled') &&
      types.map((type) => fireEvent[type](target, details)).at(-1)!
    );
  }

  async #send(
    type: 'mouseMoved' | 'mousePressed' | 'mouseReleased',
    button: Button | undefined,
    clickCount: number,
  ): Promise<void> {
    const { host, keyboard, clock } = this.#options;
    await host.send('Input.dispatchMouseEvent', {
      ...this.#point,
      type,
      clickCount,
      button: button ?? 'none',
      buttons: this.#held ? BITS[this.#held] : 0,
      force: this.#held ? 0.5 : 0,
      modifiers: keyboard.modifiers,
    });
    await clock.runTasks();
  }

  async #find(element: Element): Promise<Point | undefined> {
    const { realm, clock } = this.#options;
    const handles = handlesOf(element);
    const look = (): Point | undefined => handles.map(pointOn).find((point) => point !== undefined);
    let point = look();
    for (const block of ['center', 'start', 'end'] as const) {
      if (point) break;
      const before = element.getBoundingClientRect();
      scrollTo(element, block);
      const after = element.getBoundingClientRect();
      if (before.top === after.top && before.left === after.left) continue;
      // The page hears of the scrolling before the press, as it would from a person.
      await realm.frame();
      await clock.runTasks();
      point = look();
    }
    return point;
  }

  /** Where to press all the same, or nothing where events must be made up. */
  #despiteObstacle(element: Element): Point | undefined {
    const { isSettled, clock, describe, onObstacle } = this.#options;
    // It may still be sliding into place, or lie under a dialog that is fading out. A person would wait for that.
    const mayMove = !isSettled() && clock.isDueWithin(MOVING_MS);
    if (mayMove || this.#isGone(element) || isDrawnByOthers(element)) return undefined;
    if (element.closest(':disabled, [aria-disabled="true"]')) return middleOf(element);
    const why = whyUnreachable(element, describe);
    const middle = middleOf(element);
    const hit = middle && element.ownerDocument.elementFromPoint(middle.x, middle.y);
    // An element around it may hear the press in its place, as a card does for its button.
    if (!hit?.contains(element) || !hit.closest('#root *')) {
      throw new CheckFailure(`to reach ${describe(element)} with the mouse`, `that ${why}`, {
        cause: TRY_IT,
      });
    }
    onObstacle(`No mouse can press ${describe(element)}: ${why}.`);
    return middle;
  }
}
