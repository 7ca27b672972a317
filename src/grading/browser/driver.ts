import type { UserEvent } from '@testing-library/user-event';
import type { Environment, EnvironmentOptions, Realm, RealmOptions } from './environment.ts';
import type { Program } from './program/compile-program.ts';
import type { Swallowed } from './program/swallowed.ts';
import type { Adopt } from './window/adopt.ts';
import type { PageWindow } from './window/window.ts';

/** What gives the kit its windows: jsdom (`emulated/`), or the browser that the kit itself runs in (`real/`). */
export interface Driver {
  /** The first page of a tab whose history is empty. */
  openPage: (start: TabStart, options: PageOptions) => Promise<LoadedPage>;
  /** A bare window for a test file, which goes nowhere when a link is followed. */
  openRealm: (url: string, options: RealmOptions) => Promise<Realm>;
  /** Hears the pages' unhandled rejections. Await the returned function once the page is closed. */
  watchRejections: (onRejection: (reason: unknown) => void) => () => Promise<void>;
  /** A part of the DOM that the page has removed or replaced, and which the grader may therefore trip on. */
  tamperedPart: (window: PageWindow) => string | undefined;
}

export interface TabStart {
  url: string;
  /** What localStorage holds. */
  storage: [string, string][];
}

export interface PageOptions extends Pick<EnvironmentOptions, 'random' | 'network' | 'output' | 'onError'> {
  program: Program;
  /** Called whenever the page asks for a page load. */
  onLoad: (load: Load) => void;
  /** Whether the page has had time to come to rest since the last action. */
  isSettled: () => boolean;
  /** `the "Add" button` */
  describe: (element: Element) => string;
  /** Told why a press may have missed its control. */
  onObstacle: (why: string) => void;
}

/** A page load that has been asked for. It waits, so that it comes at the same moment on every run. */
export interface Load {
  url: string;
  /** Closes the page, and gives the next. */
  perform: () => Promise<LoadedPage>;
}

/** The window of one page load in a tab. */
export interface LoadedPage extends Environment {
  readonly body: HTMLElement;
  readonly adopt: Adopt;
  /** The mouse and the keyboard. */
  readonly user: UserEvent;
  /** What the page has needed and this driver lacks, going by what it did and by an error of its own. */
  lacked?: (error: Swallowed | undefined) => string | undefined;
  reloading: () => Load;
  visiting: (url: string) => Load;
}
