import { formatWithOptions } from 'node:util';
import { describeError, FORMAT } from './describe-error.ts';

const LEVELS = ['log', 'info', 'debug', 'warn', 'error', 'trace', 'dir', 'table', 'group', 'groupCollapsed'];
const SILENT = ['groupEnd', 'time', 'timeLog', 'timeEnd', 'count', 'countReset', 'assert', 'clear'];
const MOST_WARNINGS = 20;

/** What one kata's pages print, up to a limit. */
export class Output {
  /** Warnings from React and the other libraries, each once. */
  readonly warnings = new Set<string>();
  #lines: string[] = [];
  #room: number;

  constructor(readonly limitKb: number) {
    this.#room = limitKb * 1024;
  }

  /** The lines printed since the last call. */
  take(): string[] {
    return this.#lines.splice(0);
  }

  print(values: unknown[]): void {
    if (this.#room < 0) return;
    const line = new TextEncoder().encode(format(values));
    const kept = new TextDecoder('utf-8', { ignoreBOM: true }).decode(line.subarray(0, this.#room));
    this.#room -= line.length + 1;
    if (kept !== '' || this.#room >= 0) this.#lines.push(kept);
    if (this.#room < 0) this.#lines.push(`[Output past ${this.limitKb} KB is not kept; see --max-output.]`);
  }

  forStudent(): object {
    return consoleOf((values) => this.print(values));
  }

  forLibraries(): object {
    return consoleOf((values) => {
      if (this.warnings.size < MOST_WARNINGS) this.warnings.add(format(values).slice(0, 1000));
    });
  }
}

function consoleOf(print: (values: unknown[]) => void): object {
  return Object.fromEntries([
    ...LEVELS.map((name) => [name, (...values: unknown[]) => print(values)]),
    ...SILENT.map((name) => [name, () => {}]),
  ]);
}

function format(values: unknown[]): string {
  try {
    return formatWithOptions(FORMAT, ...values.map(shorten)).replace(/\n\s+at .*/g, '');
  } catch {
    return '[a value that cannot be printed]';
  }
}

/** Errors, elements and events are pages long when printed whole. */
function shorten(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Object.prototype.toString.call(value) === '[object Error]') return describeError(value);
  if ('nodeName' in value && 'ownerDocument' in value) return `<${String(value.nodeName).toLowerCase()}>`;
  if ('preventDefault' in value && 'type' in value) return `[${String(value.type)} event]`;
  return value;
}
