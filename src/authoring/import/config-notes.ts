import type { LockedStack } from '../../grading/bundle/stack/lock-stack.ts';
import type { LabSetup } from '../../grading/engine/test-marks/lab-plan.ts';
import type { TestConfig } from '../../grading/intake/labs/config/read-test-config.ts';
import { readProject } from '../../grading/intake/project/read-project.ts';

/** These are about the page, or are followed by the tests. */
const NOT_FOR_TESTS =
  /\.html$|webpack|postcss|proxy|setupProxy|^"(react-app|next\/babel)" in|^(\.babelrc|babel\.config)/;

/** What a teacher must know of how the lab's settings and packages were taken. */
export function configNotes(
  { whole, config, jsonServer: server }: LabSetup,
  { unfetched }: LockedStack,
): string[] {
  const { source, ignored, pins } = config;
  const ofProject = readProject(whole, '').ignored.filter((phrase) => !NOT_FOR_TESTS.test(phrase));
  return [
    ...(ignored.length > 0 ? [`Not followed in ${source}: ${ignored.join('; ')}.`] : []),
    ...ofProject.map((phrase) => `Not followed: ${phrase}.`),
    ...(pins.locked.unread
      ? [`${pins.locked.unread} could not be read, so each package is the newest that package.json allows.`]
      : []),
    ...Array.from(unfetched, ([name, why]) => `${name} was not fetched, since ${why}.`),
    ...(server ? [`${server.file} is served as json-server would, afresh for each test file.`] : []),
  ];
}

/** The runner, React and the router, in words. */
export function versionsOf({ settings }: TestConfig, { packages }: LockedStack['lockfile']): string[] {
  const named = (words: string, ...names: string[]): string[] => {
    const [version] = names.flatMap(
      (name) => packages[`node_modules/${name}`]?.version ?? packages['']?.dependencies?.[name] ?? [],
    );
    return version === undefined ? [] : [`${words} ${version}`];
  };
  return [
    `${settings.runner === 'jest' ? 'Jest' : 'Vitest'} ${settings.major}`,
    ...named('React', 'react'),
    ...named('React Router', 'react-router-dom', 'react-router'),
  ];
}
