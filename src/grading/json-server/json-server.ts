import type { PageReply, PageRequest } from '../test-runner/types.ts';
import type { Answer } from './dialect.ts';
import { singular } from './names.ts';
import { rewritePath } from './rewrite-path.ts';
import type { Database, JsonServerSetup, Row } from './setup.ts';
import { version0 } from './version-0.ts';
import { version1 } from './version-1.ts';

const OWN_HOSTS = ['localhost', '127.0.0.1', '0.0.0.0', '[::1]'];

const STATUS_TEXTS: Record<number, string> = {
  200: 'OK',
  201: 'Created',
  204: 'No Content',
  400: 'Bad Request',
  404: 'Not Found',
  500: 'Internal Server Error',
};

/** json-server over its own copy of the data. It gives no reply to a request for another address. */
export function jsonServer(setup: JsonServerSetup): (request: PageRequest) => PageReply | undefined {
  const database = JSON.parse(JSON.stringify(setup.database)) as Database;
  const isOld = setup.major === 0;
  const dialect = isOld ? version0(database, setup) : version1(database);

  function route(method: string, url: URL, fields: Row): Answer {
    const [wanted = '', id, nested, ...rest] = url.pathname
      .split('/')
      .filter(Boolean)
      .map(decodeURIComponent);
    if (nested !== undefined) {
      if (!isOld || rest.length > 0 || !['GET', 'POST'].includes(method)) return dialect.notFound;
      const key = singular(wanted) + setup.foreignKeySuffix;
      url.searchParams.set(key, id!);
      return route(method, new URL(`/${nested}${url.search}`, url), { ...fields, [key]: id });
    }
    if (isOld && method === 'GET' && wanted === 'db') return { body: database };
    const name = Object.keys(database).find((name) =>
      isOld ? name.toLowerCase() === wanted.toLowerCase() : name === wanted,
    );
    if (name === undefined) return dialect.notFound;
    const held = database[name]!;
    if (!Array.isArray(held)) return id === undefined ? single(method, name, fields) : dialect.notFound;
    if (id !== undefined) return oneOf(method, name, held, id, fields, url.searchParams);
    if (method === 'GET') return dialect.list(name, held, url);
    return method === 'POST' ? dialect.create(held, fields) : dialect.notFound;
  }

  function single(method: string, name: string, fields: Row): Answer {
    if (method === 'DELETE' || (method === 'POST' && !isOld)) return dialect.notFound;
    if (method !== 'GET') database[name] = { ...(method === 'PATCH' && (database[name] as Row)), ...fields };
    return { status: method === 'POST' ? 201 : 200, body: database[name] };
  }

  function oneOf(
    method: string,
    name: string,
    rows: Row[],
    id: string,
    fields: Row,
    query: URLSearchParams,
  ): Answer {
    const place = rows.findIndex((row) => String(row[setup.id]) === id);
    const row = rows[place];
    if (!row || method === 'POST') return dialect.notFound;
    if (method === 'GET') return { body: dialect.withRelated(name, row, query) };
    if (method === 'DELETE') return { body: dialect.afterDelete(name, rows.splice(place, 1)[0]!, query) };
    rows[place] = { ...(method === 'PATCH' && row), ...fields, [setup.id]: row[setup.id] };
    return { body: rows[place] };
  }

  function answer({ method, headers, body }: PageRequest, url: URL): Answer {
    if (method === 'OPTIONS') return { status: 204, body: '' };
    if (!['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'].includes(method)) return dialect.notFound;
    const type = headers.find(([name]) => name.toLowerCase() === 'content-type')?.[1] ?? '';
    let fields: Row;
    try {
      fields = { ...(method.startsWith('P') && dialect.read(type, body)) };
    } catch (error) {
      return { status: isOld ? 400 : 500, body: String(error) };
    }
    try {
      const path = setup.rewrites.reduce(rewritePath, url.pathname + url.search);
      return route(method === 'HEAD' ? 'GET' : method, new URL(url.origin + path), fields);
    } catch (error) {
      // As for a `_like` that is no regular expression.
      return { status: 500, body: String(error) };
    }
  }

  return (request) => {
    const url = new URL(request.url);
    const isItsPort = setup.ports.length === 0 || setup.ports.includes(Number(url.port || 80));
    if (!OWN_HOSTS.includes(url.hostname) || !isItsPort) return undefined;
    const { status = 200, body, headers } = answer(request, url);
    const isText = typeof body === 'string';
    const text = isText ? body : JSON.stringify(body, null, 2);
    return {
      status,
      statusText: STATUS_TEXTS[status]!,
      headers: Object.entries({
        'Content-Type': `${isText ? 'text/plain' : 'application/json'}; charset=utf-8`,
        ...headers,
      }),
      body: request.method === 'HEAD' ? '' : text,
    };
  };
}
