import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Engine } from '../../grading/engine/types.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { terminalStyle } from '../../reports/terminal/style.ts';
import { kataCommand } from '../../text/kata-command.ts';
import type { RunningPreview } from '../preview/start-preview.ts';
import { exerciseFolder } from '../progress/exercise-folder.ts';
import { hintLadder } from '../progress/hints.ts';
import { inStages, stageAfter } from '../progress/in-stages.ts';
import type { Practice } from '../progress/open-practice.ts';
import { type Regrader, regradeOnSave } from '../saves/regrade-on-save.ts';
import { type Controls, pressKey } from './keys.ts';
import { readBrief } from './read-brief.ts';
import type { ScreenState, View } from './screen-state.ts';
import { openTerminal, type Terminal } from './terminal.ts';
import { progressBar } from './views/kata-table.ts';
import { screenLines } from './views/screen-lines.ts';

export interface LoopOptions extends Pick<ScreenState, 'kata' | 'standings' | 'session' | 'message'> {
  practice: Practice;
  engine: Engine;
  poll?: boolean;
}

const CLOCK_MS = 1000;

/** Joins the terminal, the regrader and the preview around one `ScreenState`. */
export class WatchLoop implements Controls {
  readonly practice: Practice;
  readonly state: ScreenState;
  readonly #options: LoopOptions;
  #terminal?: Terminal;
  #regrader?: Regrader;
  #preview?: Promise<RunningPreview>;
  quit = (): void => {};

  constructor(options: LoopOptions) {
    const { practice, kata, standings, session, message } = options;
    this.#options = { ...options, engine: inStages(options.engine, practice.progress) };
    this.practice = practice;
    this.state = {
      katas: practice.katas,
      standings,
      session,
      message,
      kata,
      stage: 1,
      brief: { goal: '', markdown: '', whole: '', lesson: '' },
      isGrading: true,
      view: { name: 'checks' },
      scroll: 0,
    };
  }

  async run(): Promise<void> {
    const quitted = new Promise<void>((resolve) => (this.quit = resolve));
    this.#terminal = openTerminal({
      onKey: (key) => this.attempt(() => pressKey(this, key)),
      onResize: () => this.draw(),
      onQuit: this.quit,
    });
    const clock = this.state.session && setInterval(() => this.draw(), CLOCK_MS);
    this.attempt(() => this.open(this.state.kata));
    this.attempt(() => void (this.state.isWelcoming = this.practice.progress.isFirstVisit('loop')));
    await quitted;
    clearInterval(clock);
    this.#terminal.close();
    this.#terminal = undefined;
    await Promise.allSettled([this.#regrader?.close(), this.#preview?.then((preview) => preview.close())]);
    console.log(progressBar(this.state.standings, terminalStyle(process.stdout)));
    console.log(this.state.session?.partingWords() ?? `To go on from here: ${kataCommand('')}`);
  }

  /** Does something, then draws. Whatever goes wrong is said on the screen, and the loop goes on. */
  attempt(action: () => void | Promise<void>): void {
    const done = (async () => action())().catch((error: unknown) => this.#complain(error));
    this.draw();
    void done.then(() => this.draw());
  }

  draw(): void {
    const { lines, scroll } = screenLines(
      this.state,
      terminalStyle(process.stdout),
      process.stdout.rows || 24,
    );
    Object.assign(this.state, { scroll, anchor: undefined });
    this.#terminal?.draw(lines);
  }

  show(view: View, anchor?: string): void {
    Object.assign(this.state, { view, anchor, scroll: 0 });
  }

  async open(kata: Kata): Promise<void> {
    const { workspace, progress } = this.practice;
    const stage = progress.stage(kata);
    Object.assign(this.state, {
      kata,
      stage,
      brief: readBrief(workspace, kata, stage),
      isWelcoming: false,
      graded: undefined,
      partial: undefined,
      ladder: undefined,
      question: undefined,
      isGrading: true,
    });
    this.show({ name: 'checks' });
    void this.#regrader?.close();
    this.#regrader = regradeOnSave({
      engine: this.#options.engine,
      kata,
      dir: exerciseFolder(workspace, kata),
      poll: this.#options.poll,
      onStart: () => {
        Object.assign(this.state, { isGrading: true, partial: undefined });
        this.draw();
      },
      onPartial: (partial) => {
        this.state.partial = partial;
        this.draw();
      },
      onAdvice: (result) => this.attempt(() => this.#takeAdvice(result)),
      onResult: (result, work) => this.attempt(() => this.#takeResult(result, work)),
      onError: (error) => {
        this.state.isGrading = false;
        this.#complain(error);
      },
    });
    progress.setCurrent(kata.id);
    await (await this.#preview)?.show(kata);
  }

  async edit(): Promise<void> {
    const { kata, graded } = this.state;
    const failed = graded?.result.checks.find(({ status }) => status === 'failed');
    const place = graded?.result.location ?? failed?.failure?.location;
    const name = place?.file ?? (graded && 'entry' in graded.work ? graded.work.entry : 'App.tsx');
    const { openEditor } = await import('./open-editor.ts');
    openEditor(
      path.join(exerciseFolder(this.practice.workspace, kata), name),
      place?.line ?? 1,
      this.#terminal!,
      (error) => this.#complain(error),
    );
  }

  regrade(): void {
    this.#regrader?.regrade();
  }

  async previewUrl(): Promise<string> {
    const { engine, poll, session } = this.#options;
    const { workspace } = this.practice;
    this.#preview ??= import('../preview/start-preview.ts').then(({ startPreview }) =>
      startPreview({
        workspace,
        kata: this.state.kata,
        katas: this.practice.katas,
        onMove: (kata) => this.open(kata),
        engine,
        poll,
        session,
      }),
    );
    try {
      return (await this.#preview).url;
    } catch (error) {
      this.#preview = undefined;
      throw error;
    }
  }

  #takeResult(result: KataResult, work: Work): void {
    const { state, practice } = this;
    // Whoever saves wants the verdict, not the page that they were reading.
    if (state.graded && state.view.name !== 'list') this.show({ name: 'checks' });
    // A message about older work is stale, but the one that follows a reset says where the backup is.
    if (state.graded && !result.untouched) state.message = undefined;
    if (state.graded) state.isWelcoming = false;
    Object.assign(state, {
      graded: { result, work },
      partial: undefined,
      ladder: undefined,
      isGrading: false,
    });
    if (result.status !== 'error') {
      const unsolved = result.untouched ? 'not-started' : 'started';
      state.standings.set(result.id, result.status === 'passed' ? 'passed' : unsolved);
    }
    state.session?.onGraded(result, work);
    this.#takeStage(stageAfter(state.kata, result, practice.progress.stage(state.kata)));
    practice.progress.record(result, work, state.kata);
    state.ladder = hintLadder(practice.progress, state.kata, result);
  }

  /** Advice can put a cause in a hint's place, so a hint that nobody asked for goes. */
  #takeAdvice(result: KataResult): void {
    const { state, practice } = this;
    Object.assign(state.graded ?? {}, { result });
    const isAsked = state.view.name === 'checks' && state.view.atHint;
    if (!isAsked) state.ladder = hintLadder(practice.progress, state.kata, result);
  }

  /** A stage comes with a pass, and goes with a reset. */
  #takeStage(stage: number): void {
    const { state } = this;
    const passed = state.stage;
    if (stage === passed) return;
    Object.assign(state, { stage, brief: readBrief(this.practice.workspace, state.kata, stage) });
    if (stage > passed) this.show({ name: 'opened', passed });
  }

  #complain(error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error);
    const isWatchFault = (error as NodeJS.ErrnoException | undefined)?.syscall === 'watch';
    this.state.message = isWatchFault ? `${cause}. Quit, and start again with --poll.` : cause;
    this.draw();
  }
}
