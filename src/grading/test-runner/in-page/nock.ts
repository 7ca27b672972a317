import type { PageReply, PageRequest } from '../types.ts';
import type { Servers } from './servers.ts';
import { refusingOthers } from './unsupported.ts';

type Fits<Value> = (value: Value) => boolean;

interface Interceptor {
  name: string;
  fits: Fits<PageRequest>;
  answer: (request: PageRequest) => PageReply | 'broken';
  left: number;
  isNeeded: () => boolean;
}

const METHODS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options'];

/** What labs use of nock, for the page's own `fetch` and XMLHttpRequest. */
export function nock(servers: Servers, hearsFetch: () => boolean): object {
  let all: Interceptor[] = [];
  servers.listen(async (request) => {
    const found = all.find(({ left, fits }) => left > 0 && fits(request));
    if (!found || (request.isFetch && !hearsFetch())) return 'unserved';
    found.left--;
    return found.answer(request);
  });
  const pending = (some: Interceptor[]): string[] =>
    some.filter((one) => one.isNeeded()).map(({ name }) => name);

  function scopeFor(base: string | RegExp): object {
    const own: Interceptor[] = [];
    let isPersistent = false;
    let defaultHeaders = {};
    const intercept = (method: string) => (path: unknown, body?: unknown) => {
      const [wanted, search] = typeof path === 'string' ? path.split('?') : [path];
      let query: unknown = Object.fromEntries(new URLSearchParams(search as string | undefined));
      let [times, isOptional, isUsed] = [1, false, false];
      const add = (answer: Interceptor['answer']): object => {
        const interceptor: Interceptor = {
          name: `${method} ${String(base)}${String(path)}`,
          left: isPersistent ? Infinity : times,
          isNeeded: () => !isOptional && (isPersistent ? !isUsed : interceptor.left > 0),
          answer: (request) => ((isUsed = true), answer(request)),
          fits(request) {
            const url = new URL(request.url);
            const start = typeof base === 'string' ? new URL(base).href.replace(/\/$/, '') : url.origin;
            const address = url.origin + url.pathname;
            return (
              request.method === method &&
              (typeof base === 'string' ? address.startsWith(start) : base.test(url.origin)) &&
              matches(wanted, address.slice(start.length) + (typeof wanted === 'string' ? '' : url.search)) &&
              (query === true ||
                typeof wanted !== 'string' ||
                matches(query, Object.fromEntries(url.searchParams), true)) &&
              (body === undefined ||
                matches(
                  body,
                  typeof body === 'string' || body instanceof RegExp ? request.body : parsed(request.body),
                ))
            );
          },
        };
        own.push(interceptor);
        all.push(interceptor);
        return scope;
      };
      const setting = (set: (value: never) => unknown) => (value: never) => (set(value), chain);
      const chain: object = refusingOthers("nock's interceptor", {
        query: setting((value) => (query = value)),
        times: setting((value) => (times = value)),
        once: setting(() => (times = 1)),
        twice: setting(() => (times = 2)),
        optionally: setting((value: boolean | undefined) => (isOptional = value ?? true)),
        replyWithError: () => add(() => 'broken'),
        reply: (...given: unknown[]) =>
          add(({ url, body: sent }) => {
            const call = (one: unknown): unknown =>
              typeof one === 'function' ? one(url.slice(new URL(url).origin.length), parsed(sent)) : one;
            const [status = 200, content = '', headers] = (
              typeof given[0] === 'function' ? call(given[0]) : given.map(call)
            ) as [number?, unknown?, object?];
            const isText = typeof content === 'string';
            const sentHeaders = {
              ...(!isText && { 'content-type': 'application/json' }),
              ...defaultHeaders,
              ...headers,
            };
            return {
              status,
              statusText: '',
              headers: Object.entries(sentHeaders),
              body: isText ? content : JSON.stringify(content),
            };
          }),
      });
      return chain;
    };
    const scope: object = refusingOthers("nock's scope", {
      ...Object.fromEntries(METHODS.map((method) => [method, intercept(method.toUpperCase())])),
      persist: (value = true) => (
        (isPersistent = value),
        own.forEach((one) => (one.left = value ? Infinity : 1)),
        scope
      ),
      defaultReplyHeaders: (headers: object) => ((defaultHeaders = headers), scope),
      isDone: () => pending(own).length === 0,
      pendingMocks: () => pending(own),
      done() {
        if (pending(own).length > 0) throw new Error(`Mocks not yet satisfied: ${pending(own).join(', ')}`);
      },
    });
    return scope;
  }

  const ignore = (): void => {};
  return Object.assign(scopeFor, {
    cleanAll: () => void (all = []),
    restore: () => void (all = []),
    isDone: () => pending(all).length === 0,
    pendingMocks: () => pending(all),
    isActive: () => true,
    activate: ignore,
    disableNetConnect: ignore,
    enableNetConnect: ignore,
    abortPendingRequests: ignore,
  });
}

function parsed(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return body;
  }
}

/** A query's values are all text, so with `asText` a number fits its digits. */
function matches(wanted: unknown, value: unknown, asText = false): boolean {
  if (typeof wanted === 'function') return Boolean(wanted(value));
  if (wanted instanceof RegExp) return wanted.test(String(value));
  if (typeof wanted !== 'object' || wanted === null) return (asText ? String(wanted) : wanted) === value;
  const fields = Object.entries(wanted);
  return (
    fields.length === Object.keys(Object(value)).length &&
    fields.every(([key, one]) => matches(one, Object(value)[key], asText))
  );
}
