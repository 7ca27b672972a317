/** Applies one rule of routes.json, such as `/api/*` to `/$1`, to a path with its query. */
export function rewritePath(path: string, [from, to]: [string, string]): string {
  const names: (string | undefined)[] = [];
  const pattern = from
    .replace(/\/$/, '')
    .replace(/:(\w+)|\(\.\*\)|\*|\\?(\W)/g, (_, name?: string, sign?: string) => {
      if (sign) return `\\${sign}`;
      names.push(name);
      return name ? '([^/]+?)' : '(.*)';
    });
  const match = new RegExp(`^${pattern}/?$`, 'i').exec(path);
  if (!match) return path;
  return to.replace(
    /\$(\d+)|:(\w+)/g,
    (_, place?: string, name?: string) => match[place ? Number(place) : names.indexOf(name) + 1] ?? '',
  );
}
