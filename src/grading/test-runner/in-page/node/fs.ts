import { PROJECT_FOLDER } from '../../file-names.ts';

type Place = string | URL;
type Encoding = string | { encoding?: string } | undefined;

/** The reading half of `fs`, over the project's files. */
export function readOnlyFs(
  disk: Record<string, string>,
  path: () => { resolve: (...parts: string[]) => string },
): { promises: object } & Record<string, unknown> {
  const files = new Map(Object.entries(disk).map(([name, text]) => [`${PROJECT_FOLDER}/${name}`, text]));
  const whole = (place: Place): string =>
    path().resolve(typeof place === 'string' ? place : decodeURIComponent(place.pathname));
  const namesIn = (folder: string): string[] => [
    ...new Set(
      [...files.keys()].flatMap((name) =>
        name.startsWith(`${folder}/`) ? name.slice(folder.length + 1).split('/')[0]! : [],
      ),
    ),
  ];
  const existsSync = (place: Place): boolean => files.has(whole(place)) || namesIn(whole(place)).length > 0;
  const found = (place: Place): string => {
    if (existsSync(place)) return whole(place);
    throw Object.assign(new Error(`ENOENT: no such file or directory, open '${String(place)}'`), {
      code: 'ENOENT',
    });
  };
  const stat = (place: Place): object => {
    const isFile = files.has(found(place));
    return { isFile: () => isFile, isDirectory: () => !isFile, size: files.get(whole(place))?.length ?? 0 };
  };
  const readers: Record<string, (place: Place, options?: never) => unknown> = {
    readFile(place, options: Encoding) {
      const text = files.get(found(place)) ?? '';
      return (typeof options === 'object' ? options.encoding : options) ? text : Buffer.from(text);
    },
    readdir: (place, options: { withFileTypes?: boolean } | undefined) =>
      namesIn(found(place))
        .sort()
        .map((name) => (options?.withFileTypes ? { name, ...stat(`${whole(place)}/${name}`) } : name)),
    stat,
    lstat: stat,
    access: (place) => void found(place),
  };
  const each = (
    name: (plain: string) => string,
    wrap: (read: (...args: never[]) => unknown) => unknown,
  ): object => Object.fromEntries(Object.entries(readers).map(([plain, read]) => [name(plain), wrap(read)]));
  const later =
    (read: (...args: never[]) => unknown) =>
    async (...args: never[]): Promise<unknown> =>
      read(...args);
  return {
    ...each(
      (plain) => `${plain}Sync`,
      (read) => read,
    ),
    ...each(String, (read) => (...args: never[]) => {
      const done = args.pop() as unknown as (error: unknown, value?: unknown) => void;
      later(read)(...args).then((value) => done(null, value), done);
    }),
    existsSync,
    constants: {},
    promises: each(String, later),
  };
}
