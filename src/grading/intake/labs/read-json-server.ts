import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { Database, JsonServerSetup } from '../../json-server/setup.ts';
import { at, type Data, fieldsOf, readConfig } from '../project/config-data.ts';
import { fileIn, inFolder, textAt } from '../project/paths.ts';
import type { Kata } from '../../catalog/catalog.ts';
import { wholeStarter } from '../starter.ts';
import type { Files } from '../work.ts';

type Json = Record<string, unknown>;

const OPTIONS = {
  port: { type: 'string', short: 'p' },
  routes: { type: 'string', short: 'r' },
  id: { type: 'string', short: 'i' },
  delay: { type: 'string', short: 'd' },
  config: { type: 'string', short: 'c' },
  foreignKeySuffix: { type: 'string' },
  fks: { type: 'string' },
} as const;

/** A call of json-server: the version that it may ask npx for, and its arguments. */
const COMMAND = /json-server(?:@(\S+))?((?:[ \t]+(?:"\S+"|'\S+'|[^\s&|;`"']+))+)/g;

/** The json-server that a lab's package.json or README starts, if there is one. */
export function readJsonServer(starter: Files): JsonServerSetup | undefined {
  const manifest = jsonAt(starter, 'package.json');
  const readme = textAt(starter, fileIn(starter, '', /^readme(\.md)?$/i));
  if (!`${textAt(starter, 'package.json')}${readme}`.match(/json[- ]server/i)) return undefined;

  const scripts = Object.values(objectOf(manifest?.scripts) ?? {}).join('\n');
  const calls =
    [scripts, readme].map((text) => callsIn(text, starter)).find((found) => found.length > 0) ?? [];
  const file = calls[0]?.file ?? fileIn(starter, '', /^db\.json$/i);
  const data = jsonAt(starter, file);
  if (file === undefined || !data) return undefined;

  const settings = (
    calls.length > 0 ? calls.filter((call) => call.file === file) : [{ flags: {} as Json }]
  ).map(({ flags }): Json => ({ ...jsonAt(starter, flags.config ?? 'json-server.json'), ...flags }));
  const { routes, id = 'id', delay, fks = 'Id', foreignKeySuffix = fks } = settings[0]!;
  const pin =
    objectOf(manifest?.devDependencies)?.['json-server'] ?? objectOf(manifest?.dependencies)?.['json-server'];
  const version = calls[0]?.version ?? pin;
  // 1.0 is a prerelease, so a lab that names no version is taken to mean 0.x.
  const major = typeof version === 'string' && /^\D*1\b/.test(version) ? 1 : 0;
  const proxies = [...fieldsOf(at(viteConfig(starter), 'server', 'proxy'))];
  // A proxy sends on what is asked of the page's own port.
  const isProxied = typeof manifest?.proxy === 'string' || proxies.length > 0;
  return {
    file,
    database: Object.fromEntries(
      Object.entries(data).filter(([, held]) => held && typeof held === 'object'),
    ) as Database,
    major,
    ports: isProxied ? [] : [...new Set(settings.map(({ port }) => Number(port)).filter((port) => port > 0))],
    rewrites: [
      // A proxy's `rewrite` is code, which by custom takes the prefix off.
      ...proxies
        .filter(([, proxy]) => fieldsOf(proxy).has('rewrite'))
        .map(([prefix]): [string, string] => [`${prefix.replace(/\/$/, '')}/*`, '/$1']),
      ...Object.entries(jsonAt(starter, routes) ?? {}).map(([from, to]): [string, string] => [
        from,
        String(to),
      ]),
    ],
    id: String(id),
    foreignKeySuffix: String(foreignKeySuffix),
    delayMs: Number(delay) || 0,
  };
}

/** The calls in a text that hand json-server one of the project's JSON files. */
function callsIn(text: string, files: Files): { file: string; version?: string; flags: Json }[] {
  return [...text.matchAll(COMMAND)].flatMap(([, version, words]) => {
    const args = words!.replace(/["']/g, '').trim().split(/\s+/);
    const { values, positionals } = parseArgs({ args, options: OPTIONS, strict: false });
    const file = positionals
      .map((path) => inFolder('', path))
      .find((path) => /\.json$/i.test(path) && files.has(path));
    return file === undefined ? [] : [{ file, version, flags: { ...values } }];
  });
}

function viteConfig(files: Files): Data {
  const file = fileIn(files, '', /^vite\.config\.[cm]?[jt]s$/);
  return file === undefined ? undefined : readConfig(file, textAt(files, file)).data;
}

function jsonAt(files: Files, path: unknown): Json | undefined {
  try {
    return typeof path === 'string' ? objectOf(JSON.parse(textAt(files, inFolder('', path)))) : undefined;
  } catch {
    // It is missing or malformed, so json-server would not start on it either.
    return undefined;
  }
}

function objectOf(value: unknown): Json | undefined {
  return value && typeof value === 'object' && !Array.isArray(value) ? (value as Json) : undefined;
}

/** The same for an imported lab, whose README is now its brief. `own` are a student's files, which win. */
export function labJsonServer(kata: Kata, own: Files = new Map()): JsonServerSetup | undefined {
  const brief = existsSync(kata.paths.brief) ? readFileSync(kata.paths.brief) : new Uint8Array();
  return readJsonServer(new Map([...wholeStarter(kata), ...own, ['README.md', brief]]));
}
