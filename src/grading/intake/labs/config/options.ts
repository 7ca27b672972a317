import { isScript } from '../../file-names.ts';
import {
  type Data,
  type Fields,
  fieldsOf,
  readConfig,
  readJson,
  UNKNOWN_PART,
} from '../../project/config-data.ts';
import { folderAt, inFolder, textAt } from '../../project/paths.ts';
import { resolveFile } from '../../project/resolve-file.ts';
import type { Files } from '../../work.ts';

/** What a config file exports, with what it takes from the project's other files. */
export function configIn(files: Files, file: string, seen: string[] = []): Data {
  if (!isScript(file)) return readJson(textAt(files, file), file);
  return readConfig(file, textAt(files, file), (specifier) => {
    const other =
      specifier.startsWith('.') && resolveFile([...files.keys()], inFolder(folderAt(file), specifier));
    return other && !seen.includes(other) && seen.length < 5
      ? configIn(files, other, [...seen, file])
      : undefined;
  }).data;
}

/** A runner's options. It remembers which were read, so that none is dropped in silence. */
export class Options {
  /** What stops an import, and what is only not followed. Each is a phrase. */
  readonly refused: string[] = [];
  readonly ignored: string[] = [];
  readonly #fields: Fields;
  readonly #unread: Set<string>;

  constructor(...sources: Data[]) {
    this.#fields = new Map(sources.flatMap((one) => [...fieldsOf(one)]));
    this.#unread = new Set(this.#fields.keys());
  }

  get(key: string): Data {
    const value = this.#fields.get(key);
    if (this.#unread.delete(key) && value === undefined) this.#unknown(key);
    return value;
  }

  text(key: string): string | undefined {
    const value = this.get(key);
    return typeof value === 'string' ? value : undefined;
  }

  count(key: string): number | undefined {
    const value = this.get(key);
    return typeof value === 'number' && value >= 0 ? Math.round(value) : undefined;
  }

  isOn(key: string, usually = false): boolean {
    return (this.get(key) ?? usually) === true;
  }

  /** With `hasDefaults`, what is spread into the list is taken for the runner's own. */
  list(key: string, hasDefaults = false): string[] {
    const items = [this.get(key) ?? []].flat();
    if (!hasDefaults && items.includes(undefined)) this.#unknown(key);
    return items.filter((one) => typeof one === 'string');
  }

  /** As plain JSON. */
  table(key: string): Record<string, unknown> {
    const plain = (data: Data): unknown => {
      if (data === undefined) this.#unknown(key);
      if (data instanceof Map)
        return Object.fromEntries(Array.from(data, ([name, one]) => [name, plain(one)]));
      return Array.isArray(data) ? data.map(plain) : data;
    };
    return plain(fieldsOf(this.get(key))) as Record<string, unknown>;
  }

  /** Sorts the options that nothing has read. Those that fit `harmless` change no test's result. */
  finish(harmless: RegExp, impossible: RegExp): void {
    for (const key of this.#unread) {
      const value = this.#fields.get(key);
      if (key === UNKNOWN_PART) this.ignored.push('a part that is spread in from a package');
      else if (harmless.test(key) || (impossible.test(key) && (value === false || value === null))) continue;
      else (impossible.test(key) ? this.refused : this.ignored).push(`the option "${key}"`);
    }
  }

  #unknown(key: string): void {
    const phrase = `a part of "${key}" that only running the config could tell`;
    if (!this.ignored.includes(phrase)) this.ignored.push(phrase);
  }
}

/** A pattern for any of these names. */
export function anyOf(names: string): RegExp {
  return new RegExp(`^(${names.split(/\s+/).join('|')})$`);
}
