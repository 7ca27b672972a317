import type { Action } from './diagnose/idle-action.ts';
import type { Recording } from './recording.ts';

/** Longer than the page is given to react to one action. */
const LONG_WAIT_MS = 4100;

/** What a check has done so far, told to the student if it fails. */
export class Story {
  readonly steps: string[] = [];
  /** Something odd that the grader noticed, and which may explain a later failure. */
  suspicion: string | undefined;
  /** Goes before the next step. */
  adverb: string | undefined;
  /** Whether the last press changed the page's text. */
  didChange = false;
  /** The page's text before each of the last few presses. */
  earlierTexts: string[] = [];
  /** The page's time, and how many steps had been told, when the user last did something. */
  lastInput: { now: number; steps: number } | undefined;
  lastAction: Action | undefined;
  /** How many steps had been told when the page last caused a page load. */
  strayLoadAt: number | undefined;
  /** Whether the page was opened at an address below the root, or sent to one. */
  usedAddress = false;
  /** How many steps have begun and not ended. */
  unfinished = 0;
  /** Is told of each step, where a replay is wanted. */
  recording: Recording | undefined;
  /** Is waited for before each step, where a person is watching. */
  onStep: ((step: string) => Promise<unknown>) | undefined;
  #stopped: { why: string; step: number } | undefined;
  #told = false;

  /** Why one of the last two steps, a press, did nothing. */
  get stoppedPress(): string | undefined {
    return this.#stopped && this.steps.length - this.#stopped.step < 2 ? this.#stopped.why : undefined;
  }

  stop(why: string | undefined): void {
    if (why !== undefined) this.#stopped = { why, step: this.steps.length };
  }

  noteAddress(address = '/'): void {
    this.usedAddress ||= address !== '/';
  }

  /** The steps, ending in the wait that the page's own pace added to them, where that is too long to go unsaid. */
  stepsUntil(now: number): string[] {
    const { steps, lastInput } = this;
    if (!lastInput || now - lastInput.now < LONG_WAIT_MS) return steps;
    const isTold = steps.slice(lastInput.steps).some((step) => step.includes('waited'));
    return isTold
      ? steps
      : [...steps, `waited until ${Math.ceil((now - lastInput.now) / 1000)} s after your last action`];
  }

  /** Adds a step, unless it is part of a larger one. */
  tell(step: string): void {
    if (this.#told || step === '') return;
    this.recording?.before(this.steps.length);
    this.steps.push(this.adverb ? `${this.adverb} ${step}` : step);
    this.adverb = undefined;
  }

  /** Tells all that `act` does as one step. */
  async tellAs<Result>(step: string, act: () => Result | Promise<Result>): Promise<Result> {
    const count = this.steps.length;
    this.tell(step);
    const outer = this.#told;
    this.#told = true;
    this.unfinished++;
    try {
      if (this.onStep && this.steps.length > count) await this.onStep(this.steps.at(-1)!);
      return await act();
    } finally {
      this.#told = outer;
      this.unfinished--;
    }
  }
}
