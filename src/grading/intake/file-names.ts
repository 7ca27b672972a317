const CLUTTER = /^\.|~$|^(node_modules|__MACOSX|Thumbs\.db|desktop\.ini)$|^~\$|:Zone\.Identifier$/i;
const DOT_SETTINGS = /^\.(env(\.development)?(\.local)?|babelrc)$/;
const SETTINGS =
  /^(package\.json|[tj]sconfig.*\.json|(vite|tailwind|postcss|craco|babel|webpack)\.config\.\w+|config-overrides\.js)$/i;
const TOOLING =
  /^(package-lock\.json|yarn\.lock|bun\.lockb?|pnpm-lock\.yaml|(vitest|jest|eslint)\.config\.\w+)$/i;
const TESTS = /^__tests__$|\.(test|spec)\.[cm]?[jt]sx?$/i;
const ARCHIVE = /\.(zipx?|7z|rar|tar|tgz|tar\.(gz|bz2|xz|zst))$/i;
const KATA_PAPERS = /^(README\.md|LESSON\.md|WALKTHROUGH\.md|(mutants|bugs|faults)\.yaml)$/i;

/** In a copy of the kata repository these hold answers and fixtures, never the student's work. */
export const NOT_THE_STUDENTS = /^(solutions|graders|examples|templates|tests|docs)$/i;

/** What editors, package managers and operating systems leave about. It is never looked into. */
export function isClutter(name: string, isFolder: boolean): boolean {
  return CLUTTER.test(name) && (isFolder || !DOT_SETTINGS.test(name));
}

/** Whether a path in a kata's folder is read: the work and its settings, but no clutter, tests, brief or lesson. */
export function isRead(path: string, withTests = false): boolean {
  const names = path.split('/');
  const isLeftOut = (name: string, at: number): boolean =>
    isClutter(name, at < names.length - 1) || TOOLING.test(name) || (!withTests && TESTS.test(name));
  return !KATA_PAPERS.test(path) && !names.some(isLeftOut);
}

/** Whether a path is the student's own work, rather than a build tool's settings. */
export function isWork(path: string): boolean {
  return isRead(path) && !isSettings(path.slice(path.lastIndexOf('/') + 1));
}

export function isSettings(name: string): boolean {
  return SETTINGS.test(name) || DOT_SETTINGS.test(name);
}

/** A folder that only a tool fills, with other people's packages or a report. No work is looked for in it. */
export function isInstalled(name: string): boolean {
  return /^((site|dist)-packages|__pycache__|bower_components|lcov-report|htmlcov)$/i.test(name);
}

/** Whether its name says that it holds tests. */
export function isTestFile(path: string): boolean {
  return /\.(test|spec)\.[cm]?[jt]sx?$/i.test(path);
}

export function isEnvFile(path: string): boolean {
  return /(^|\/)\.env[^/]*$/.test(path);
}

/** What a project's tools write beside its package.json. */
export function isBuildOutput(name: string): boolean {
  return /^(dist|dist-ssr|build|coverage|out|storybook-static)$/i.test(name);
}

/** Pictures, fonts, sound and the like: no check looks inside one. */
export function isMedia(path: string): boolean {
  return /\.(a?png|jpe?g|jfif|gif|webp|avif|ico|bmp|tiff?|woff2?|ttf|otf|eot|mp[34]|webm|ogg|wav|flac|aac|m4a|opus|mov|vtt|pdf|webmanifest)$/i.test(
    path,
  );
}

export function isEntry(path: string): boolean {
  return /(^|\/)app\.[jt]sx?$/i.test(path);
}

export function isScript(path: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(path);
}

export function isText(path: string): boolean {
  return isScript(path) || isEnvFile(path) || /\.(s?css|sass|json|svg|txt|md|html|csv|snap)$/i.test(path);
}

export function isZip(name: string): boolean {
  return /\.zip$/i.test(name);
}

/** Any packed folder, whether or not it is of a kind that can be opened. */
export function isArchive(name: string): boolean {
  return ARCHIVE.test(name);
}

export function isReadableArchive(name: string): boolean {
  return /\.(zip|tar|tgz|tar\.gz)$/i.test(name);
}

export function withoutArchive(name: string): string {
  return name.replace(ARCHIVE, '');
}

/** Whether a folder is named for a kata: `Counter With Step` and `02_counter_with_step` both are. */
export function namesKata(name: string, id: string): boolean {
  const letters = name.toLowerCase().replace(/[\s_.-]/g, '');
  return letters.replace(/^\d+/, '') === id.replaceAll('-', '');
}
