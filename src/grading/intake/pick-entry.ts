import type { Stop } from '../results/kata-result.ts';
import { isScript, isWork } from './file-names.ts';
import { pickAppFile } from './pick-app-file.ts';
import { findMounted } from './project/find-mounted.ts';
import { findRoots } from './project/find-roots.ts';
import { frameworkOf } from './project/frameworks.ts';
import { importedFiles } from './project/imported-files.ts';
import { folderAt } from './project/paths.ts';
import type { Project } from './project/project.ts';
import { readProject } from './project/read-project.ts';
import type { Files } from './work.ts';

export interface Entry {
  entry: string;
  project: Project;
  /** Files that must not be mistaken for the entry. */
  passedOver: string[];
  notes: string[];
}

/** What to grade: the component that a project's main file mounts, or else the App file by itself. */
export function pickEntry(files: Files, starter: Files, kataId: string): Entry | Stop {
  const app = pickAppFile(files, starter);
  const named = app && 'entry' in app ? app : undefined;
  const roots = findRoots(files);
  const home = roots.find((root) => named?.entry.startsWith(root)) ?? roots[0] ?? '';
  const { project, ignored } = readProject(files, home);
  const { main } = project;
  if (main === undefined) {
    const framework = frameworkOf(project);
    if (framework && !named?.isStarted)
      return { status: 'invalid', reason: 'unsupported', message: framework.refusal };
    if (!named) return app && 'status' in app ? app : noEntry(files);
    return alone(named.entry.startsWith(home) ? home : '', []);
  }

  const used = importedFiles(files, project, main);
  // An App that was worked on, above a project that makes no use of it, is the work; the project is a playground.
  if (named?.isStarted && !used.has(named.entry) && !named.entry.startsWith(folderAt(main) || '/')) {
    return alone('', [`Graded ${named.entry} by itself: ${main} does not import it, and was not run.`]);
  }
  if (roots.length > 1) {
    const message = `There is more than one project: ${roots.slice(0, 5).join(' and ')}. Keep the one to grade, and remove the rest.`;
    return { status: 'invalid', reason: 'several-versions', message };
  }
  const { mount, entry = main } = findMounted(files, project, main, kataId) ?? {};
  const graded = mount
    ? `Ran ${main}, and graded the <${mount.name}> that it mounts${entry === main ? '' : `, from ${entry}`}.`
    : `Ran ${main}. It mounts no component of your own, so nothing got the grader's props.`;
  return { entry, project: { ...project, mount }, passedOver: [], notes: [graded, ...ignoredNote(ignored)] };

  function alone(root: string, notes: string[]): Entry {
    const read = root === home ? { project, ignored } : readProject(files, root);
    const { page } = read.project;
    const framework = frameworkOf(read.project);
    const unused = [...(framework ? [`all that ${framework.name} adds`] : []), ...(page ? [page.file] : [])];
    return {
      ...named!,
      project: { ...read.project, main: undefined, page: undefined },
      notes: [...(notes.length > 0 ? notes : named!.notes), ...ignoredNote([...read.ignored, ...unused])],
    };
  }
}

function ignoredNote(ignored: string[]): string[] {
  if (ignored.length === 0) return [];
  return [
    `The app may behave otherwise under your own tools, since these were ignored: ${ignored.join('; ').slice(0, 1000)}.`,
  ];
}

function noEntry(files: Files): Stop {
  const nearMisses = [...files.keys()].filter(
    (path) => isWork(path) && (isScript(path) || /(^|\/)app\b|\.zip$/i.test(path)),
  );
  if (nearMisses.length === 0) {
    return {
      status: 'missing',
      reason: 'no-code',
      message: "The kata's folder has no App.tsx, and no other code.",
    };
  }
  const message = `The kata's folder has no App.tsx (or .jsx, .js, .ts), and no main file that mounts a component. It holds ${nearMisses.slice(0, 5).join(', ')}. Put the component in a file named App.tsx.`;
  return { status: 'invalid', reason: 'no-entry', message };
}
