import type { ComponentType } from 'react';
import type { Random, RenderArgs } from 'react-katas/kit';
import type { Props, Section } from './section.ts';

type Module = { default: ComponentType };

/** A section whose loading and rendering the grader steers. Its widget counts presses, to show its state. */
export class Widget {
  readonly id: string;
  readonly text: string;
  title: string;
  /** How many times `load` has been called. */
  loads = 0;
  /** Whether the last call was of a `load` that the parent had since replaced. */
  loadedStale = false;
  /** A widget in `memo` is an object, not a function. */
  isMemo = false;
  /** While set, the widget throws this. */
  crash: Error | undefined;
  /** While set, the widget suspends on this. */
  data: Promise<void> | undefined;
  /** The page's own React, whose hooks the widget must use. */
  React!: RenderArgs<Props>['React'];
  #latest: Section | undefined;
  #outcome: 'arrives' | Error | undefined;
  readonly #waiting: (() => void)[] = [];

  constructor(random: Random) {
    [this.id, this.title, this.text] = random.words(3) as [string, string, string];
  }

  /** A new object with a new `load`, as a parent that writes its sections inline gives. */
  section(): Section {
    const section: Section = { id: this.id, title: this.title, load: () => this.#load(section) };
    this.#latest = section;
    return section;
  }

  /** Ends the pending loads, and later ones, this way. With no outcome, later ones wait. */
  endLoads(outcome?: 'arrives' | Error): void {
    this.#outcome = outcome;
    if (outcome) for (const end of this.#waiting.splice(0)) end();
  }

  #load(section: Section): Promise<Module> {
    this.loads++;
    this.loadedStale = section !== this.#latest;
    const promise = new Promise<Module>((resolve, reject) => {
      this.#waiting.push(() =>
        this.#outcome === 'arrives'
          ? resolve({ default: this.isMemo ? this.React.memo(this.#View) : this.#View })
          : reject(this.#outcome),
      );
    });
    // StrictMode may drop a promise unread, which is no fault of the page's.
    promise.catch(() => {});
    this.endLoads(this.#outcome);
    return promise;
  }

  readonly #View = () => {
    const [presses, setPresses] = this.React.useState(0);
    if (this.crash) throw this.crash;
    // React 18 has no `use`.
    if (this.data) throw this.data;
    return (
      <button onClick={() => setPresses(presses + 1)}>
        {this.text} {presses}
      </button>
    );
  };
}
