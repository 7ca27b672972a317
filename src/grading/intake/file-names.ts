const CLUTTER = /^\.|~$|^(node_modules|__MACOSX|Thumbs\.db|desktop\.ini)$|^~\$|:Zone\.Identifier$/i;
const TOOLING =
  /^(package(-lock)?\.json|(ts|js)config.*\.json|yarn\.lock|pnpm-lock\.yaml|(vite|vitest|jest|eslint)\.config\.\w+|__tests__)$|\.(test|spec)\.[cm]?[jt]sx?$/i;
const KATA_PAPERS = /^(README\.md|WALKTHROUGH\.md|mutants\.yaml)$/i;

/** What editors, package managers and operating systems leave about. It is never looked into. */
export function isClutter(name: string): boolean {
  return CLUTTER.test(name);
}

/** Whether a path in a kata's folder is the student's work, rather than clutter, settings, tests or the brief. */
export function isWork(path: string): boolean {
  return !KATA_PAPERS.test(path) && !path.split('/').some((name) => isClutter(name) || TOOLING.test(name));
}

export function isEntry(path: string): boolean {
  return /(^|\/)app\.[jt]sx?$/i.test(path);
}

export function isScript(path: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(path);
}

export function isText(path: string): boolean {
  return isScript(path) || /\.(css|json|svg|txt|md|html|csv)$/i.test(path);
}

export function isZip(name: string): boolean {
  return /\.zip$/i.test(name);
}

export function withoutZip(name: string): string {
  return name.replace(/\.zip$/i, '');
}

/** Whether a folder is named for a kata: `Counter With Step` and `02_counter_with_step` both are. */
export function namesKata(name: string, id: string): boolean {
  const letters = name.toLowerCase().replace(/[\s_.-]/g, '');
  return letters.replace(/^\d+/, '') === id.replaceAll('-', '');
}
