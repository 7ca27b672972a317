import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { API_URL } from '../api/client';
import { handlers } from './handlers';

/** Every request of this test so far, such as "GET /devices/1/reading" or "GET /devices?q=pump". */
export const requests: string[] = [];

type Rule = { pattern: string | RegExp; answer: () => Promise<Response | undefined> };
const rules = new Set<Rule>();

/** A string must equal the request, or the request without its query. */
function fits(line: string, pattern: Rule['pattern']) {
  return typeof pattern === 'string' ? [line, line.split('?')[0]].includes(pattern) : pattern.test(line);
}

const gate = http.all(`${API_URL}/*`, ({ request }) => {
  const line = `${request.method} ${request.url.slice(API_URL.length)}`;
  requests.push(line);
  return [...rules].find(({ pattern }) => fits(line, pattern))?.answer();
});

export const server = setupServer(gate, ...handlers);

const serverError = () => HttpResponse.json({ message: 'The server broke.' }, { status: 500 });

/** Makes requests such as "PATCH /devices/1" fail with status 500, until `stop` is called. */
export function failRequests(pattern: Rule['pattern']) {
  const rule: Rule = { pattern, answer: async () => serverError() };
  rules.add(rule);
  return { stop: () => void rules.delete(rule) };
}

/** Makes such requests wait. `release` lets the server have them, and `fail` answers them with status 500. */
export function holdRequests(pattern: Rule['pattern']) {
  let open: (fails: boolean) => void;
  const opened = new Promise<boolean>((resolve) => (open = resolve));
  const rule: Rule = { pattern, answer: async () => ((await opened) ? serverError() : undefined) };
  rules.add(rule);

  function end(fails: boolean) {
    rules.delete(rule);
    open(fails);
  }

  return { release: () => end(false), fail: () => end(true) };
}

export function resetServer() {
  server.resetHandlers();
  rules.clear();
  requests.length = 0;
}
