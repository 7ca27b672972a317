import { closest, distance } from 'fastest-levenshtein';
import type { Modules } from './modules.ts';
import { type Program, SUBMISSION_FILE } from './compile-program.ts';

const REQUIRED = /^var (import_\w+) = (?:__toESM\()?require\("(.+?)"\)/gm;

const REPLACED: Record<string, string> = {
  zodResolver: "Import it from '@hookform/resolvers/zod'.",
  Switch: 'It is from an older version. Use <Routes>, and give each <Route> an element={<Page />}.',
  Redirect: 'It is from an older version. Use <Navigate to="…" replace />.',
  useHistory: "It is from an older version. Use useNavigate, and call navigate('/path').",
};

/** A name that the work takes from a shared package which lacks it, and a stack frame for where it is used. */
export function missingImport(
  { code }: Program,
  modules: Modules,
): { cause: string; trace: string } | undefined {
  for (const [, variable, specifier] of code.matchAll(REQUIRED)) {
    const names = Object.keys(modules.load<object>(specifier!));
    for (const { 1: name, index } of code.matchAll(new RegExp(`\\b${variable}\\.(\\w+)`, 'g'))) {
      if (name === 'default' || names.includes(name!)) continue;
      const guess = closest(name!, ['', ...names]);
      const next = Object.hasOwn(REPLACED, name!)
        ? REPLACED[name!]
        : distance(guess.toLowerCase(), name!.toLowerCase()) <= 2
          ? `Did you mean ${guess}?`
          : "Check the name against the package's docs: a tutorial may be for an older version.";
      const before = code.slice(0, index).split('\n');
      return {
        cause: `"${specifier}" has no export named ${name}. ${next}`,
        trace: `${SUBMISSION_FILE}:${before.length}:${before.at(-1)!.length + 1}`,
      };
    }
  }
  return undefined;
}
