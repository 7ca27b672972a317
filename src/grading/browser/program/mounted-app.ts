import { configure } from '@testing-library/dom';
import type { ReactNode } from 'react';
import type { LoadedPage } from '../driver.ts';
import { InvalidWork } from '../failure.ts';
import type { RenderArgs, TabOptions } from '../tab-options.ts';
import { define, type PageWindow } from '../window/window.ts';
import type { Program } from './compile-program.ts';
import type { Libraries } from './libraries.ts';
import { missingImport } from './missing-import.ts';
import { createModules, type Modules } from './modules.ts';
import type { Output } from './output.ts';
import { pickComponent } from './pick-component.ts';
import { mountStage, type StageOptions } from './stage.ts';
import { type Swallowed, watchCatches } from './swallowed.ts';

export interface AppOptions<Props> extends StageOptions, Pick<TabOptions<Props>, 'render'> {
  program: Program;
  output: Output;
  libraries: Libraries;
  onSlip: (slip: Swallowed) => void;
  /** Called each time that React changes the page. */
  onCommit?: (body: HTMLElement) => void;
}

/** The student's component in one window, with new modules. */
export class MountedApp<Props> {
  readonly container: HTMLElement;
  readonly #environment: LoadedPage;
  readonly #options: AppOptions<Props>;
  readonly #modules: Modules;
  #show: (content: ReactNode) => void = () => {};
  #loaded: Omit<RenderArgs<Props>, 'props'> | undefined;

  constructor(environment: LoadedPage, options: AppOptions<Props>) {
    const { window, body } = environment;
    const { program, output, libraries, onSlip, onCommit } = options;
    this.container = window.document.getElementById('root')!;
    this.#environment = environment;
    this.#options = options;
    if (onCommit) watchCommits(window, () => onCommit(body));
    this.#modules = createModules(environment, program, {
      console: output.forLibraries(),
      probe: libraries.probe,
      onCatch: watchCatches(window, onSlip),
    });
  }

  /** Runs the student's files. */
  start(): void {
    const { program, onError } = this.#options;
    this.#show = mountStage(this.container, this.#modules, program, this.#options);
    renderAfterEachEvent(this.#modules.load<typeof import('react-dom')>('react-dom').flushSync);
    try {
      const exports = this.#modules.runSubmission();
      const App = pickComponent(exports);
      if (typeof App === 'string') throw new InvalidWork(App);
      this.#loaded = { App: App as RenderArgs<Props>['App'], exports, React: this.#modules.load('react') };
    } catch (error) {
      onError(error);
    }
  }

  render(props: Props): void {
    if (!this.#loaded) return;
    const args = { ...this.#loaded, props: this.#environment.adopt(props) };
    const { render } = this.#options;
    this.#show(render ? render(args) : args.React.createElement(args.App as never, args.props as never));
  }

  unmount(): void {
    this.#show(null);
  }

  missingImport(): ReturnType<typeof missingImport> {
    return missingImport(this.#options.program, this.#modules);
  }
}

/** React tells its developer tools of every commit, even one that the next replaces before a paint. */
function watchCommits(window: PageWindow, onCommitFiberRoot: () => void): void {
  define(window, {
    __REACT_DEVTOOLS_GLOBAL_HOOK__: {
      supportsFiber: true,
      checkDCE() {},
      inject: () => 1,
      onCommitFiberRoot,
    },
  });
}

/**
 * One key press is several events (keydown, input, click, submit). A browser lets React render between them,
 * while user-event fires them in one go, so that the later handlers would see stale state.
 */
function renderAfterEachEvent(flushSync: (update: () => void) => void): void {
  configure({
    eventWrapper(dispatch: () => unknown) {
      const result = dispatch();
      flushSync(() => {});
      return result;
    },
  });
}
