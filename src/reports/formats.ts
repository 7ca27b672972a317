import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Results } from '../grading/results/schema.ts';
import { didYouMean } from '../text/did-you-mean.ts';
import { UsageError } from '../text/usage-error.ts';

interface Format {
  /** A usual file name, for examples. */
  file: string;
  oneSubmission?: true;
  load(): Promise<(results: Results) => string>;
}

/** Each format loads when it is asked for, which keeps a plain run's start quick. */
const FORMATS = {
  json: { file: 'results.json', load: async () => (await import('./json.ts')).jsonText },
  junit: { file: 'junit.xml', load: async () => (await import('./junit.ts')).junitReport },
  markdown: { file: 'report.md', load: async () => (await import('./markdown.ts')).markdownReport },
  gradescope: {
    file: 'results.json',
    oneSubmission: true,
    load: async () => (await import('./gradescope.ts')).gradescopeReport,
  },
  classroom50: {
    file: 'result.json',
    oneSubmission: true,
    load: async () => (await import('./classroom50.ts')).classroom50Report,
  },
} satisfies Record<string, Format>;

type FormatName = keyof typeof FORMATS;

const NAMES = Object.keys(FORMATS) as FormatName[];
const BY_EXTENSION = new Map([
  ['xml', 'junit'],
  ['md', 'markdown'],
]);

export interface ReportRequest {
  format: FormatName;
  /** An absolute path. */
  file: string;
}

interface Scope {
  /** Whether the command grades one person, not a class. */
  oneSubmission: boolean;
}

export function formatNames(scope: Scope): string {
  return NAMES.filter((name) => suits(FORMATS[name], scope)).join(', ');
}

/** Checks each `--report FORMAT=FILE`, so that a slip is found before the grading and not after it. */
export function parseReportRequests(values: readonly string[], scope: Scope): ReportRequest[] {
  const requests = values.map((value) => parseRequest(value, scope));
  const files = requests.map(({ file }) => file.toLowerCase());
  const repeat = requests.find(({ file }, index) => files.indexOf(file.toLowerCase()) !== index);
  if (repeat) throw new UsageError(`Two reports would be written to ${repeat.file}. Give each its own file.`);
  return requests;
}

export async function writeReports(requests: readonly ReportRequest[], results: Results): Promise<void> {
  for (const { format, file } of requests) {
    const render = await FORMATS[format].load();
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, render(results));
  }
}

function suits(format: Format, scope: Scope): boolean {
  return scope.oneSubmission || !format.oneSubmission;
}

function parseRequest(value: string, scope: Scope): ReportRequest {
  const refuse = (why: string): UsageError => new UsageError(`--report ${value}: ${why}`);
  const [typed = '', ...rest] = value.split('=');
  const name = typed.trim().toLowerCase();
  const format = NAMES.find((known) => known === name);
  if (!format) {
    const extension = name.split('.').at(-1)!;
    const guess =
      name && (didYouMean(name, NAMES) || didYouMean(BY_EXTENSION.get(extension) ?? extension, NAMES));
    throw refuse(
      `there is no format "${typed}".${guess} Write FORMAT=FILE, with one of: ${formatNames(scope)}.`,
    );
  }
  if (!suits(FORMATS[format], scope)) {
    throw refuse(
      `${format} describes one submission. Use it with "kata grade", or pick one of: ${formatNames(scope)}.`,
    );
  }
  const file = rest.join('=');
  const obstacle = file.trim() === '' || file === '-' ? 'it names no file' : findObstacle(file);
  if (obstacle)
    throw refuse(`${obstacle}. Name a file to write, as in --report ${format}=${FORMATS[format].file}`);
  return { format, file: path.resolve(file) };
}

function findObstacle(file: string): string | undefined {
  const target = path.resolve(file);
  let nearest = target;
  while (!existsSync(nearest) && nearest !== path.dirname(nearest)) nearest = path.dirname(nearest);
  if (!existsSync(nearest)) return `there is no drive ${nearest}`;
  const isFolder = statSync(nearest).isDirectory();
  if (/[\\/]$/.test(file) || (nearest === target && isFolder)) return `${file} is a folder`;
  if (nearest !== target && !isFolder) return `${nearest} is a file, not a folder`;
  if (nearest === target && /\.([jt]sx?|css|zip)$/i.test(file))
    return `it would overwrite the work in ${file}`;
  try {
    accessSync(nearest, constants.W_OK);
    return undefined;
  } catch {
    return `you may not write to ${nearest}`;
  }
}
