import type { ServerResponse } from 'node:http';
import pLimit from 'p-limit';
import { listenOnLoopback, send } from '../../loopback/loopback-server.ts';
import { readBody } from '../../loopback/read-body.ts';
import type { Html } from '../../reports/html/html.ts';
import { UsageError } from '../../text/usage-error.ts';
import { matched } from '../standing.ts';
import { markingPage, troublePage } from './marking-page.ts';
import { saveEdit } from './save-edit.ts';
import { Edit, type MarkingSession } from './session.ts';
import { addressOf, hasPointsToGive } from './students.ts';

const DEFAULT_PORT = 5720;
const MOST_BYTES = 256 * 1024;

interface MarkingServer {
  url: string;
  /** Resolves when the teacher has pressed Finish, and every save has ended. */
  finished: Promise<void>;
  close(): Promise<void>;
}

/** Serves the marking page on 127.0.0.1. Unless `port` is given, a taken port gives way to the next. */
export async function serveMarking(session: MarkingSession, port?: number): Promise<MarkingServer> {
  const server = await listenOnLoopback(port ?? DEFAULT_PORT, port !== undefined);
  let finish!: () => void;
  const finished = new Promise<void>((resolve) => (finish = resolve));
  let isOver = false;
  // One at a time, so that no page is made from a half-written file and no save overtakes another.
  const inTurn = pLimit(1);
  const idle = (): Promise<void> => inTurn(() => {});

  server.serve(async (request, response, url) => {
    response.setHeader('Content-Security-Policy', "frame-ancestors 'none'");
    const route = `${request.method} ${url.pathname}`;
    if (route === 'GET /') return inTurn(() => show(session, url.searchParams.get('student'), response));
    if (route !== 'POST /save' && route !== 'POST /finish') return send(response, 404, 'Not found.');
    // A browser names the origin of every POST, and the server has checked any that is named.
    if (!request.headers.origin) return send(response, 403, 'Only the marking page may ask for this.');
    if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? ''))
      return send(response, 415, 'Send JSON.');
    const body = await readBody(request, MOST_BYTES);
    if (body === undefined) return send(response, 413, 'That is too long to keep. Shorten it.');

    if (route === 'POST /finish') {
      isOver = true;
      await idle();
      // Whoever waits will close the server, so the answer must have left first.
      if (response.closed) finish();
      return sendJson(response.once('close', finish), { problem: session.outputProblem() });
    }
    if (isOver) return send(response, 409, 'Marking was finished in another tab. Run kata mark again.');
    const edit = parseEdit(body);
    if (!edit) return send(response, 400, 'That is not an edit.');
    try {
      sendJson(response, await inTurn(() => saveEdit(session, edit)));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      send(response, 422, error.message);
    }
  });

  return {
    url: `${server.origins[0]}/`,
    finished,
    async close() {
      isOver = true;
      await idle();
      await server.close();
    },
  };
}

async function show(session: MarkingSession, id: string | null, response: ServerResponse): Promise<void> {
  const sendPage = (status: number, page: Html): void => send(response, status, String(page), 'text/html');
  try {
    const results = await session.current();
    const students = matched(results.submissions);
    const first = students.find(hasPointsToGive) ?? students[0];
    if (!first)
      return sendPage(200, troublePage('No hand-in belongs to a student, so there is nobody to mark.'));
    // By name in the address, so that a reload stays with this student once they are done.
    if (id === null) return void response.writeHead(303, { Location: addressOf(first) }).end();
    const submission = students.find((one) => one.id === id);
    if (!submission) return sendPage(404, troublePage('This class has no such student.'));
    sendPage(200, markingPage(results, submission, await session.codeOf(id), session.outputProblem()));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    sendPage(503, troublePage(error.message));
  }
}

function parseEdit(body: string): Edit | undefined {
  try {
    return Edit.parse(JSON.parse(body));
  } catch {
    return undefined;
  }
}

function sendJson(response: ServerResponse, value: object): void {
  send(response, 200, JSON.stringify(value), 'application/json');
}
