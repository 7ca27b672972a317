import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { inStages } from '../progress/in-stages.ts';
import { openProgress } from '../progress/progress.ts';
import type { Session } from '../session.ts';
import { serveApp } from './app-server.ts';
import { type Followed, followKata } from './follow-kata.ts';
import { keepProgress } from './keep-progress.ts';
import { listenOnLoopback } from '../../loopback/loopback-server.ts';
import { pageActions } from './page-actions.ts';
import { servePage } from './page-server.ts';
import { serveReviews } from './pull-request/serve-reviews.ts';
import { serveTarget } from './target-server.ts';

interface PreviewOptions {
  workspace: string;
  kata: Kata;
  /** Stays open when the preview closes. */
  engine: Engine;
  /** The katas that the page may move through by itself. */
  katas?: readonly Kata[];
  /** Called in place of moving, when the page asks for a kata: the watch loop then moves both. */
  onMove?: (kata: Kata) => Promise<void>;
  /** The page's port, or 0 for any. The app and the target take the next two. */
  port?: number;
  poll?: boolean;
  /** A candidate's pack has one. It must be named, since a page without it offers hints and records nothing. */
  session: Session | undefined;
}

export interface RunningPreview {
  url: string;
  /** Moves to another kata. Open pages follow. */
  show(kata: Kata): Promise<void>;
  close(): Promise<void>;
}

const DEFAULT_PORT = 5710;
/** An interview's clock moves, and a hint or the solution may be asked for in the terminal. */
const REFRESH_MS = 1000;

/** Serves the brief, the live app and the checks on loopback. It prints nothing and opens no browser. */
export async function startPreview(options: PreviewOptions): Promise<RunningPreview> {
  const { workspace, poll, port, katas = [], session } = options;
  const opened: { close(): unknown }[] = [];
  const keep = <T extends { close(): unknown }>(part: T): T => (opened.push(part), part);
  async function close(): Promise<void> {
    for (const part of opened.splice(0).reverse()) await part.close();
  }

  try {
    const pageServer = keep(await listenOnLoopback(port ?? DEFAULT_PORT, port !== undefined));
    const appServer = keep(await listenOnLoopback(port === 0 ? 0 : pageServer.port + 1, false));
    const targetServer = keep(await listenOnLoopback(port === 0 ? 0 : appServer.port + 1, false));
    const app = keep(await serveApp(appServer, pageServer.origins));
    // Later, since a kata's stage is read before the kata is followed.
    const progress = openProgress(workspace, (problem) =>
      queueMicrotask(() => (followed.status.problem = problem)),
    );
    const engine = inStages(options.engine, progress);

    let publish = (): void => {};
    const follow = (kata: Kata): Followed =>
      followKata({
        workspace,
        kata,
        engine,
        poll,
        app,
        progress,
        onGraded: (result, work) => session?.onGraded(result, work),
        onChange: () => publish(),
      });
    let followed = follow(options.kata);
    keep({ close: () => followed.close() });
    progress.setCurrent(options.kata.id);
    keep(keepProgress({ workspace, katas, progress, engine, followed: () => followed }));
    async function show(kata: Kata): Promise<void> {
      const before = followed;
      followed = follow(kata);
      publish();
      await before.close();
      progress.setCurrent(followed.kata.id);
    }

    const actions = pageActions({
      workspace,
      followed: () => followed,
      show: options.onMove ?? show,
      katas,
      progress,
      session,
      appPort: appServer.port,
      targetPort: targetServer.port,
      reviews: serveReviews(workspace),
    });
    serveTarget(targetServer, pageServer.origins, engine.builder, () =>
      actions.state().targetPort ? followed.kata : undefined,
    );
    publish = await servePage(pageServer, [...appServer.origins, ...targetServer.origins], actions);
    const refresh = setInterval(publish, REFRESH_MS);
    keep({ close: () => clearInterval(refresh) });
    return { url: `${pageServer.origins[0]}/`, show, close };
  } catch (error) {
    await close();
    throw error;
  }
}
