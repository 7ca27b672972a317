const WANTED = /^(?:[@a-z\d][\w./-]*@npm:)?((?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*)(?:@(\d+))?$/i;

/** How npm is asked for a package. Beside another major of itself it takes an alias, where the work that pins it finds it. */
export function wantedPackage(name: string, major: number | undefined, besideAnother: boolean): string {
  if (major === undefined) return name;
  return `${besideAnother ? `${name}-${major}@npm:` : ''}${name}@${major}`;
}

/** The one command that adds these packages. The names come from hand-ins, so nothing but a plain name gets in. */
export function installCommand(wanted: readonly string[]): string {
  const parsed = wanted.flatMap((text) => {
    const [, name, major] = WANTED.exec(text) ?? [];
    return name === undefined
      ? []
      : { name, major: major === undefined ? undefined : Number(major), isAlias: text.includes('@npm:') };
  });
  const words = parsed.map(({ name, major, isAlias }) => {
    const majors = parsed.flatMap((other) => (other.name === name ? (other.major ?? []) : []));
    const newest = majors.length === 0 ? undefined : Math.max(...majors);
    return wantedPackage(name, major ?? newest, isAlias || (major ?? newest) !== newest);
  });
  const typed = [...new Set(words)].sort().map(quoted);
  // Packages for different projects may each want another major of a third, which stops npm.
  const force = typed.length > 1 || typed.some((word) => word.includes('@npm:')) ? ' --force' : '';
  return `npm install --ignore-scripts${force} ${typed.join(' ')}`;
}

/** PowerShell reads a bare word that starts with @ as a variable. */
export function quoted(word: string): string {
  return word.startsWith('@') ? `"${word}"` : word;
}
