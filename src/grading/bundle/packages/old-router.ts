import { importedFiles } from '../../intake/project/imported-files.ts';
import { textAt } from '../../intake/project/paths.ts';
import type { ReadyWork } from '../../intake/work.ts';
import type { Stop } from '../../results/kata-result.ts';
import type { PackageUse } from './package-use.ts';

const IMPORTED = /import\s*\{([^{}]*)\}\s*from\s*['"]react-router(?:-dom)?['"]/g;
const REMOVED = /\b(Switch|Redirect|Prompt|useHistory|useRouteMatch|withRouter)\b/;

/** Work written for React Router 5 would crash on a name that is gone, with no word of the cause. */
export function oldRouterRefusal({ files, entry, project }: ReadyWork, use: PackageUse): Stop | undefined {
  const name = ['react-router-dom', 'react-router'].find((one) => (project.pins.get(one) ?? Infinity) <= 5);
  if (name === undefined) return undefined;
  for (const file of importedFiles(files, project, project.main ?? entry)) {
    const [gone] =
      REMOVED.exec(Array.from(textAt(files, file).matchAll(IMPORTED), ([, names]) => names).join()) ?? [];
    if (gone === undefined) continue;
    const message = `The project is written for React Router ${project.pins.get(name)}, but the grader runs React Router ${use.take(name)?.major}, which has no ${gone} (${file}). Upgrade to <Routes>, <Navigate> and useNavigate.`;
    return { status: 'invalid', message };
  }
  return undefined;
}
