import { fireEvent } from '@testing-library/dom';
import type { UserEvent } from '@testing-library/user-event';
import { ensure } from '../browser/failure.ts';
import type { Api, ApiRequest, Fault } from '../browser/network/api.ts';
import type { ServerSocket } from '../browser/network/network.ts';
import { plainCopy } from '../browser/plain-copy.ts';
import type { Libraries } from '../browser/program/libraries.ts';
import { markHovered } from '../browser/style/cascade.ts';
import type { Tab } from '../browser/tab.ts';
import type { PageWindow } from '../browser/window/window.ts';
import { quote } from '../browser/wording.ts';
import type { Action } from './diagnose/idle-action.ts';
import { obstacleTo } from './diagnose/obstacle.ts';
import { dragSlider } from './drag-slider.ts';
import {
  describeControl,
  describePhrase,
  handleOf,
  isNamed,
  nameOf,
  roleOf,
  shortestNamed,
} from './find/controls.ts';
import type { Phrase } from './find/match.ts';
import { isCovered } from './find/modal.ts';
import { activeOption } from './find/selects.ts';
import { pressKey } from './press-key.ts';
import { Region } from './region.ts';
import { type MatchedRoute, routesOf } from './routes.ts';
import type { Story } from './story.ts';
import { yesButtonIn } from './yes-button.ts';

/** TanStack Query's three retries wait 1, 2 and 4 seconds; each try may take a second more. */
const RETRIES_MS = 11_500;
const HURRIED_MS = 50;
const LOST_FOCUS =
  'The box lost the focus while it was typed in. That happens when it is made anew on each render: a component defined inside another, or a key that changes.';

/** An open page, used as a person uses one. Every action is told as a step, and then lets the page settle. */
export class Page<Props = object> extends Region {
  readonly #tab: Tab<Props>;
  readonly #story: Story;
  #pace: 'settle' | 'instant' = 'settle';

  constructor(tab: Tab<Props>, story: Story) {
    super(() => tab.environment.body);
    this.#tab = tab;
    this.#story = story;
  }

  get window(): PageWindow {
    return this.#tab.environment.window;
  }
  get url(): URL {
    return new URL(this.window.location.href);
  }
  get focused(): Element | null {
    return this.window.document.activeElement;
  }
  /** How many page loads there have been since the first. */
  get loads(): number {
    return this.#tab.loads;
  }
  get runningTimers(): number {
    return this.#tab.environment.clock.runningTimers;
  }
  /** The page's own time, in milliseconds. */
  get now(): number {
    return this.#tab.environment.clock.now;
  }

  get api(): Api {
    return this.#tab.api;
  }
  get sockets(): ServerSocket[] {
    return this.#tab.network.sockets;
  }
  get libraries(): Libraries {
    return this.#tab.libraries;
  }

  /** The props as the page now holds them, to see whether it changed them. */
  heldProps(): Props {
    return plainCopy(this.#tab.environment.adopt(this.#tab.props)) as Props;
  }

  /** The React Router routes that rendered an element, or else all that are on the page. */
  routes(element: Element = this.#tab.app.container): MatchedRoute[] {
    return routesOf(element);
  }

  /** Does anything as one step, then lets the page settle. */
  act(step: string, action: (user: UserEvent) => unknown): Promise<void> {
    this.#story.lastInput = { now: this.now, steps: this.#story.steps.length };
    return this.#happen(step, action);
  }

  /** The same for what the server does, during which the user only waits. */
  async #happen(step: string, action: (user: UserEvent) => unknown): Promise<void> {
    const { strayLoads } = this.#tab;
    this.#story.lastAction = undefined;
    await this.step(step, () => action(this.#tab.environment.user));
    await this.#tab.run(this.#pace);
    // A user who waited for the page here would not see what comes next.
    this.#story.adverb = this.#pace === 'instant' ? 'at once' : undefined;
    if (this.#tab.strayLoads > strayLoads) this.#story.strayLoadAt = this.#story.steps.length;
  }

  /** Tells several actions as one step. An empty step is not told. */
  step<Result>(step: string, actions: () => Result | Promise<Result>): Promise<Result> {
    return this.#story.tellAs(step, actions);
  }

  /** Actions in here let only an instant pass, so that a debounce or a reply is still to come. */
  async atOnce(actions: () => Promise<unknown>): Promise<void> {
    const outer = this.#pace;
    this.#pace = 'instant';
    await actions().finally(() => (this.#pace = outer));
  }

  /** Does each a moment after the one before, as an impatient user does, and then lets the page settle. */
  hurry(...actions: (() => Promise<unknown>)[]): Promise<void> {
    return this.#inTurn(actions, HURRIED_MS);
  }

  /** The same, a frame apart, as the events of a drag or a scroll come. */
  sweep(...actions: (() => Promise<unknown>)[]): Promise<void> {
    return this.#inTurn(actions, 0);
  }

  async #inTurn(actions: (() => Promise<unknown>)[], gapMs: number): Promise<void> {
    await this.atOnce(async () => {
      for (const [index, action] of actions.entries()) {
        if (index > 0) {
          await this.#tab.run(gapMs);
          this.#story.adverb = 'at once';
        }
        await action();
      }
    });
    await this.settle();
  }

  async press(control: Element, step = `pressed ${labelOf(control)}`): Promise<void> {
    await this.#uncover(control);
    const text = this.root.textContent;
    const obstacle = obstacleTo(control);
    const handle = handleOf(control) ?? control;
    await this.#noted(control, 'press', () => this.#actOn(handle, step, (user) => user.click(handle)));
    this.#story.earlierTexts = [...this.#story.earlierTexts.slice(-3), text];
    this.#story.didChange = this.root.textContent !== text;
    this.#story.stop(obstacle);
  }

  /** Rests the pointer on an element. Only here do `:hover` styles apply, until the next `hover`. */
  hover(element: Element, step = `pointed at ${describeControl(element)}`): Promise<void> {
    markHovered(element);
    return this.#actOn(element, step, (user) => user.hover(element));
  }

  /** Types at the end of a box, a key at a time. */
  type(
    box: Element,
    text: string,
    step = `typed ${quote(text)} into ${describeControl(box)}`,
  ): Promise<void> {
    return this.step(step, async () => {
      await this.#focus(box);
      for (const [index, char] of Array.from(text).entries()) {
        if (index > 0 && roleOf(this.focused ?? this.root) !== roleOf(box))
          this.#story.suspicion = LOST_FOCUS;
        await this.#noted(box, 'change', () =>
          this.act('', (user) => user.keyboard(char.replace(/[{[]/, '$&$&'))),
        );
      }
    });
  }

  /** Replaces a box's text in one go, as pasting does. */
  fill(box: Element, text: string, step = `put ${quote(text)} in ${describeControl(box)}`): Promise<void> {
    const isUntold = step !== '' && text.includes('\n') && !/⏎|line/.test(step);
    return this.act(isUntold ? `${step} (with a line break in it)` : step, async (user) => {
      await this.#focus(box);
      if (text === '') return user.keyboard('{Control>}a{/Control}{Backspace}');
      // Control comes up after the paste, as on a keyboard, for pages that read the box on keyup.
      await user.keyboard('{Control>}a');
      await user.paste(text);
      await user.keyboard('{/Control}');
    });
  }

  clear(box: Element): Promise<void> {
    return this.fill(box, '', `cleared ${describeControl(box)}`);
  }

  /** Presses a key where the focus is: `Enter`, `Space`, `Tab`, `Shift+Tab`, `Backspace`, `Escape`, `ArrowDown`. */
  key(name: string, step = `pressed ${name}`): Promise<void> {
    return this.#actOn(this.focused, step, (user) => pressKey(name, user, this.window.document));
  }

  choose(select: Element, option: HTMLElement, step = `chose ${labelOf(option)}`): Promise<void> {
    return this.#actOn(select, step, (user) =>
      // A browser tells of no change where there is none.
      (option as HTMLOptionElement).selected
        ? (select as HTMLElement).focus()
        : user.selectOptions(select, option),
    );
  }

  /** Opens a select that is built of other elements, as a library's is, and chooses the option with this name. */
  pick(select: Element, name: Phrase, step = `chose ${describePhrase(name)}`): Promise<void> {
    return this.step(step, async () => {
      await this.press(select);
      if (await this.#arrowTo(select, name)) return this.key('Enter');
      await this.press(shortestNamed(this.all('option', name)) ?? this.get('option', name));
    });
  }

  /** Answers yes, as `confirm` does, if the page asks whether to go on. */
  async confirm(): Promise<void> {
    const yes = yesButtonIn(this);
    if (yes) await this.press(yes, '');
  }

  /** Drags a slider to a value, without letting go. */
  slide(
    slider: Element,
    value: number,
    step = `dragged ${describeControl(slider)} to ${value}`,
  ): Promise<void> {
    const drag = (user: UserEvent): unknown =>
      dragSlider(slider, value, user, () => this.#tab.environment.clock.idle());
    return this.#noted(slider, 'change', () => this.#actOn(slider, step, drag));
  }

  scroll(box: Element, top: number, step = `scrolled to ${top} px`): Promise<void> {
    return this.#actOn(box, step, () => fireEvent.scroll(box, { target: { scrollTop: top } }));
  }

  back(): Promise<void> {
    return this.act('went Back', () => this.window.history.back());
  }

  forward(): Promise<void> {
    return this.act('went Forward', () => this.window.history.forward());
  }

  reload(): Promise<void> {
    return this.act('reloaded the page', () => this.#tab.load(this.#tab.environment.reloading()));
  }

  /** Types an address into the address bar: a page load. */
  visit(address: string): Promise<void> {
    const { href } = new URL(address, this.url);
    this.#story.noteAddress(address);
    return this.act(`opened ${address}`, () => this.#tab.load(this.#tab.environment.visiting(href)));
  }

  /** Moves to a new history entry from outside the app, with no page load, as Forward would. */
  goTo(address: string, step = `went to ${address}`): Promise<void> {
    this.#story.noteAddress(address);
    return this.act(step, () => {
      const { history, PopStateEvent } = this.window;
      history.pushState(null, '', address);
      this.window.dispatchEvent(new PopStateEvent('popstate'));
    });
  }

  setProps(
    changes: Partial<Props>,
    step = `changed the ${Object.keys(changes).join(' and ')} prop`,
  ): Promise<void> {
    this.#tab.earlierProps.push(this.#tab.props);
    this.#tab.props = { ...this.#tab.props, ...changes };
    return this.act(step, () => this.#tab.app.render(this.#tab.props));
  }

  unmount(): Promise<void> {
    return this.act('removed the component from the page', () => this.#tab.app.unmount());
  }

  /** Takes the component off the page, and puts a new one there. */
  remount(): Promise<void> {
    return this.step('removed the component and put it back', async () => {
      await this.unmount();
      await this.setProps({});
    });
  }

  /** Answers held requests: all of them, after which no more are held, or just those given. */
  release(requests?: readonly ApiRequest[], fault?: Fault, step = releaseStep(fault)): Promise<void> {
    if (!requests) this.api.holding = false;
    return this.#happen(step, () => {
      for (const request of requests ?? this.api.held) this.api.release(request, fault);
    });
  }

  /** Sends only the status and headers of held requests, so that `fetch` resolves. `release` sends their bodies. */
  releaseHeaders(requests: readonly ApiRequest[], step = "let the reply's headers arrive"): Promise<void> {
    return this.#happen(step, () => Promise.all(requests.map((request) => this.api.releaseHeaders(request))));
  }

  /** Lets exactly this much time pass. */
  wait(ms: number, step = `waited ${ms / 1000} s`): Promise<void> {
    this.#story.adverb = undefined;
    return this.step(step, () => this.#tab.run(ms));
  }

  /** Lets the page finish reacting, after `atOnce`. */
  settle(): Promise<void> {
    this.#story.adverb = undefined;
    return this.#tab.run('settle');
  }

  /** Waits as long as the retries of a failed request may take, or until `done`. */
  async waitOutRetries(done?: () => boolean): Promise<void> {
    const { clock } = this.#tab.environment;
    const end = clock.now + RETRIES_MS;
    this.#story.adverb = undefined;
    this.#story.tell('waited for any retries');
    while (this.#tab.environment.clock.now < end && !done?.()) await this.settle();
  }

  async #focus(box: Element): Promise<void> {
    ensure(box.isConnected, 'the box to stay on the page', 'it replaced by another', LOST_FOCUS);
    await this.#uncover(box);
    this.#story.recording?.use(box);
    if (this.focused !== box) await this.#tab.environment.user.click(box);
  }

  /** The arrow keys come first, since some lists draw rows that have no role, and keep their options unseen. */
  async #arrowTo(select: Element, name: Phrase): Promise<boolean> {
    const passed = new Set<string>();
    for (let active = activeOption(select); active && !passed.has(active.id); active = activeOption(select)) {
      if (isNamed(active, name)) return true;
      passed.add(active.id);
      await this.key('ArrowDown');
    }
    return false;
  }

  /** A user closes a dialog to get at what is behind it. */
  async #uncover(control: Element): Promise<void> {
    if (!isCovered(control)) return;
    await this.key('Escape', 'closed the dialog with Escape');
    ensure(!isCovered(control), `to reach ${describeControl(control)}`, 'a dialog stay open in front of it');
  }

  /** Keeps an action that left the page's text and address as they were, since that may explain a failure. */
  async #noted(control: Element, kind: Action['kind'], act: () => Promise<void>): Promise<void> {
    const look = (): string =>
      `${this.loads} ${this.api.requests.length} ${this.window.location.href} ${this.root.textContent}`;
    const [updates, before] = [{ ...this.libraries.updates }, look()];
    await act();
    if (this.#pace === 'settle' && look() === before) this.#story.lastAction = { control, kind, updates };
  }

  /** An action on one control, which a replay marks. */
  #actOn(control: Element | null, step: string, action: (user: UserEvent) => unknown): Promise<void> {
    return this.act(step, (user) => {
      if (control && control !== this.root) this.#story.recording?.use(control);
      return action(user);
    });
  }
}

function labelOf(control: Element): string {
  const name = nameOf(control);
  return name === '' ? describeControl(control) : quote(name);
}

function releaseStep(fault: Fault | undefined): string {
  if (fault === undefined) return 'let the reply arrive';
  if (fault === 'network') return 'let the connection break';
  return `got the HTTP status ${typeof fault === 'number' ? fault : fault.status}`;
}
