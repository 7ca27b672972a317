import { accessSync, constants, existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { checkOutputFile, type OutputFile, writeOutputFile } from '../disk/output-file.ts';
import type { Results } from '../grading/results/schema.ts';
import { didYouMean } from '../text/did-you-mean.ts';
import { inert } from '../text/inert.ts';
import { UsageError } from '../text/usage-error.ts';

interface Format {
  /** A usual file name, for examples. */
  file: string;
  sign: OutputFile['sign'];
  oneSubmission?: true;
  load(): Promise<(results: Results) => string>;
}

/** Each format loads when it is asked for, which keeps a plain run's start quick. */
const FORMATS = {
  json: {
    file: 'results.json',
    sign: /"schemaVersion"/,
    load: async () => (await import('./json.ts')).jsonText,
  },
  junit: {
    file: 'junit.xml',
    sign: /<testsuites name="react-katas"/,
    load: async () => (await import('./junit.ts')).junitReport,
  },
  markdown: {
    file: 'report.md',
    sign: /^# React katas: /,
    load: async () => (await import('./markdown.ts')).markdownReport,
  },
  gradescope: {
    file: 'results.json',
    // A script may have put a placeholder there.
    sign: /^\{\s*"(score|output)"/,
    oneSubmission: true,
    load: async () => (await import('./gradescope.ts')).gradescopeReport,
  },
  classroom50: {
    file: 'result.json',
    sign: /"classroom50\/result\//,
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

export interface ReportRequest extends OutputFile {
  format: FormatName;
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
  requests.forEach(checkOutputFile);
  return requests;
}

/** `source` is the folder that was graded, where its name alone may not say whose it is. */
export async function writeReports(
  requests: readonly ReportRequest[],
  results: Results,
  source = '',
): Promise<void> {
  const subjects = new Set([
    source,
    ...(results.course?.assignments.map(({ name }) => name) ?? []),
    ...results.submissions.flatMap(({ id, katas }) => [id, ...katas.map((kata) => kata.id)]),
  ]);
  for (const request of requests) {
    const render = await FORMATS[request.format].load();
    const backup = writeOutputFile(request, [...subjects], render(results));
    if (backup) console.error(inert(`${request.file} held other results. A copy is in ${backup}`));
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
  return { format, file: path.resolve(file), sign: FORMATS[format].sign };
}

function findObstacle(file: string): string | undefined {
  const target = path.resolve(file);
  let nearest = target;
  while (!existsSync(nearest) && nearest !== path.dirname(nearest)) nearest = path.dirname(nearest);
  if (!existsSync(nearest)) return `there is no drive ${nearest}`;
  const isFolder = statSync(nearest).isDirectory();
  if (/[\\/]$/.test(file) || (nearest === target && isFolder)) return `${file} is a folder`;
  if (nearest !== target && !isFolder) return `${nearest} is a file, not a folder`;
  try {
    accessSync(nearest, constants.W_OK);
    return undefined;
  } catch {
    return `you may not write to ${nearest}`;
  }
}
