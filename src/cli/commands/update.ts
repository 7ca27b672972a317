import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { foldersUp, isWithin } from '../../disk/paths.ts';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../grading/catalog/roots.ts';
import { inert } from '../../text/inert.ts';
import { kataCommand, typed } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import { changeRows, notices, shownVersion } from '../../workspace/update/describe-update.ts';
import { readWorkspace, type Workspace } from '../../workspace/update/edition.ts';
import { firstCommits, isInGit } from '../../workspace/update/history.ts';
import type { Incoming } from '../../workspace/update/incoming.ts';
import { withSource } from '../../workspace/update/open-source.ts';
import { hasWork } from '../../workspace/update/plan-starters.ts';
import { planUpdate, TEMPLATE_MARK } from '../../workspace/update/plan-update.ts';
import { readerOf } from '../../workspace/update/read-file.ts';
import { writeChanges } from '../../workspace/update/write-changes.ts';
import { WORKSPACE_FILE } from '../../workspace/workspace-file.ts';

export interface UpdateFlags {
  katas?: string;
  from?: string;
  template?: boolean;
  force?: boolean;
}

/** The last report that left something to decide, for reading again. */
const REPORT = '.kata/update/report.txt';

export async function update(named: string | undefined, flags: UpdateFlags): Promise<void> {
  const dir = workspaceAt(named);
  const workspace = await readWorkspace(readerOf(dir), named ?? dir);
  const incoming = await incomingFor(dir, workspace, flags);
  const isUnmarked = flags.template === undefined && !workspace.read(TEMPLATE_MARK);
  const mayBeTemplate = isUnmarked && incoming !== undefined && flags.from === undefined && isInGit(dir);
  const isTemplate = flags.template ?? (!isUnmarked || (mayBeTemplate && !hasWork(dir, workspace)));

  const plan = planUpdate(dir, workspace, incoming, isTemplate);
  const [before, after] = [
    isTemplate ? workspace.latest : workspace.unpacked,
    incoming?.edition ?? workspace.latest,
  ];
  const [was, now, toDecide] = [shownVersion(before), shownVersion(after), notices(plan)];
  const isChanged =
    toDecide.length > 0 || [...plan.changes.keys()].some((name) => !name.startsWith('.kata/'));
  const report = [
    `Updated the workspace ${was === now ? `at ${now}` : `from ${was} to ${now}`}.`,
    changeRows(before, after, plan, incoming?.kept ?? []).join('\n'),
    ...toDecide,
  ].filter(Boolean);
  if (toDecide.length > 0) plan.changes.set(REPORT, Buffer.from(`${report.join('\n\n')}\n`));
  writeChanges(dir, plan.changes);

  if (!isChanged) {
    const more = incoming
      ? ''
      : ` For a newer one, run "git pull", or: ${kataCommand('update --from FOLDER-ZIP-OR-ADDRESS')}`;
    return console.log(`The workspace is up to date, at ${now}.${more}`);
  }
  const where = path.relative('.', dir) === '' ? '' : ` in ${typed(named ?? dir)}`;
  const next = isTemplate
    ? `Commit and push this${where}. Students run "git pull" and "npm start", which installs the update and replaces the starters that they have not touched.\nIf nobody pulls from this repository, run the command again with --no-template.`
    : incoming && `To install it, run "npm start"${where}.`;
  const ending = [
    toDecide.length > 0 && `This report is also in ${REPORT}`,
    next,
    mayBeTemplate &&
      !isTemplate &&
      'If students pull from this repository, discard these changes and run the command with --template.',
    flags.from !== undefined && !isTemplate && isInGit(dir) && 'Then commit the changes with your work.',
  ];
  console.log(inert([...report, ending.filter(Boolean).join('\n')].filter(Boolean).join('\n\n')));
}

function workspaceAt(named: string | undefined): string {
  const places = named === undefined ? foldersUp(process.cwd()) : [path.resolve(named)];
  const dir = places.find((place) => existsSync(path.join(place, WORKSPACE_FILE)));
  if (dir !== undefined) return dir;
  throw new UsageError(
    `${named === undefined ? 'This folder' : `"${named}"`} is no workspace: it has no ${WORKSPACE_FILE}. Name a folder that "kata init" made: ${kataCommand('update FOLDER')}`,
  );
}

/** Nothing where this copy of kata is the workspace's own, which can only unpack what a pull has brought. */
async function incomingFor(
  dir: string,
  { latest }: Workspace,
  { from, katas, force }: UpdateFlags,
): Promise<Incoming | undefined> {
  if (from !== undefined) {
    const { fromSource } = await import('../../workspace/update/from-source.ts');
    return withSource(from, async ({ read, graders }, shown) => {
      const source = await readWorkspace(read, shown);
      const isClone = firstCommits(dir).some((commit) => commit === source.parcel?.firstCommit);
      if (force || !isClone || source.latest.tarball.equals(latest.tarball))
        return fromSource(latest, source, graders, katas);
      throw new UsageError(
        'This workspace is a clone of that one, so git brings the update, and nothing was changed. Run "git pull" from the course\'s repository, then "npm start".\n' +
          'If you cannot pull, add --force. A later pull may then have conflicts.',
      );
    });
  }
  if (!isWithin(path.join(realpathSync.native(dir), 'node_modules'), realpathSync.native(PACKAGE_ROOT))) {
    const { fromThisCopy } = await import('../../workspace/update/from-this-copy.ts');
    return fromThisCopy(latest, loadCatalog(), katas);
  }
  if (katas === undefined) return undefined;
  throw new UsageError(
    "This copy of kata is the workspace's own, so it has no other katas. Add --from with a workspace that has them, or run the command from a full copy of kata.",
  );
}
