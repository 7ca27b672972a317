import * as msw from 'msw';
import { jsonServer } from '../../../grading/json-server/json-server.ts';
import type { JsonServerSetup } from '../../../grading/json-server/setup.ts';
import type { Preview } from '../../../grading/kit/preview.ts';
import { rest } from '../../../grading/test-runner/in-page/msw-rest.ts';
import { type LabModule, MSW_GLOBAL } from '../lab/lab-module.ts';

const { delay, getResponse, http, HttpResponse, RequestHandler } = msw;

/** The handlers of the app's own worker, while it is started. */
let worker: (() => unknown[]) | undefined;
const servers: (() => unknown[])[] = [];

/** What msw's worker and its server have in common. Neither intercepts anything here: the frame asks them. */
function setUp(initial: unknown[]) {
  let handlers = initial;
  return {
    use: (...first: unknown[]): void => void (handlers = [...first, ...handlers]),
    resetHandlers: (...others: unknown[]): void => void (handlers = others.length > 0 ? others : initial),
    listHandlers: () => handlers,
    events: { on() {}, removeListener() {}, removeAllListeners() {} },
    restoreHandlers() {},
    printHandlers() {},
  };
}

function setupWorker(...handlers: unknown[]): object {
  const common = setUp(handlers);
  return {
    ...common,
    start: async () => void (worker = common.listHandlers),
    stop: () => (worker = undefined),
  };
}

function setupServer(...handlers: unknown[]): object {
  const common = setUp(handlers);
  servers.push(common.listHandlers);
  return { ...common, listen() {}, close() {} };
}

Object.assign(globalThis, { [MSW_GLOBAL]: { ...msw, rest, setupWorker, setupServer } });

/** Asks the app's own worker, then json-server, then the handlers that the lab's tests use. */
export function labApi({ jsonServer: setup, mocks }: LabModule): Preview['api'] {
  const exported = mocks.flatMap((load) => {
    try {
      return Object.values(load()).flat();
    } catch {
      // It goes on to use `beforeAll` or `test`, and by then its server is set up.
      return [];
    }
  });
  const ask = (handlers: unknown[] | undefined, request: Request): Promise<Response | undefined> =>
    getResponse(handlers?.filter((one) => one instanceof RequestHandler) ?? [], request.clone());

  return ({ empty }) => {
    const askDatabase = setup && databaseOf(setup, empty);
    return [
      http.all('*', async ({ request }) => {
        const answer = (await ask(worker?.(), request)) ?? (await askDatabase?.(request));
        if (answer && answer.status !== 404) return answer;
        return (await ask([...servers.flatMap((list) => list()), ...exported], request)) ?? answer;
      }),
    ];
  };
}

function databaseOf(
  setup: JsonServerSetup,
  empty: boolean,
): (request: Request) => Promise<Response | undefined> {
  const lists = Object.entries(setup.database).map(([name, held]) => [
    name,
    empty && Array.isArray(held) ? [] : held,
  ]);
  const server = jsonServer({ ...setup, database: Object.fromEntries(lists) });
  return async (request) => {
    const { url, method, headers } = request;
    const reply = server({ url, method, headers: [...headers], body: await request.clone().text() });
    if (reply && setup.delayMs > 0) await delay(setup.delayMs);
    return reply && new HttpResponse(reply.body || null, reply);
  };
}
