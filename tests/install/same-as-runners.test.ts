// One table of probes runs under real Jest, real Vitest and our runner.
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findTestSide } from '../../src/grading/engine/test-marks/find-test-side.ts';
import { readAssignment } from '../../src/authoring/import/read-assignment.ts';
import { lockStack } from '../../src/grading/bundle/stack/lock-stack.ts';
import { createEngine } from '../../src/grading/engine/create-engine.ts';
import { labPlan } from '../../src/grading/engine/test-marks/lab-plan.ts';
import { cleanFiles } from '../../src/grading/intake/clean-files.ts';
import { readTestConfig } from '../../src/grading/intake/labs/config/read-test-config.ts';
import { labWorkOf } from '../../src/grading/intake/labs/lab-work.ts';
import { scratch } from '../scratch.ts';
import { install } from './npm.ts';
import { labFiles, LABS, passedUnderOwnRunner } from './probe-labs.ts';

const engine = await createEngine();
afterAll(() => engine.close());

const TABLE = readAssignment(path.join(import.meta.dirname, 'fixtures', 'probes')).files;

/** The import names each of these, and leaves its test out. */
const REFUSED = {
  all: ['a snapshot that was never stored', 'spy on Array.prototype.map', 'spy on JSON.stringify'],
  Vitest: ['await at the top of a module', 'crypto.subtle'],
  'Vitest 5': ['vi.when'],
};

/** These fail under the real runner for how it loads a file, and pass here. docs/labs.md tells of them. */
const ACCEPTED = {
  all: [
    'a spy on React.useState reaches a named import',
    'a spy on the router namespace',
    'the TextEncoder of util gives a Uint8Array',
  ],
  Jest: ['a jest.mock factory reads a plain outer variable', 'an error of fs is an Error'],
  Vitest: [
    'a spy on the React namespace',
    'a spy on React.useState reaches another module',
    'an SVG import has ReactComponent',
    'JSX in a .js file',
    'require of a component',
  ],
  'Vitest 2': ['a second extend overrides a dependency'],
};

test.each(Object.entries(LABS))(
  'under %s, our runner passes the same probes, or refuses one by name',
  async (name, lab) => {
    const runner = name.startsWith('Vitest') ? 'Vitest' : 'Jest';
    const listed = (lists) => new Set(['all', runner, name].flatMap((key) => lists[key] ?? []));
    const other = runner === 'Jest' ? '.vitest.test.' : '.jest.test.';
    const probes = [...TABLE]
      .filter(([file]) => !file.includes(other))
      .map(([file, bytes]) => [`src/${file}`, bytes]);
    const dir = scratch({ ...Object.fromEntries(probes), ...labFiles(lab) });
    install(dir, '--ignore-scripts', '--legacy-peer-deps');
    const whole = readAssignment(dir).files;
    const [starter, config] = [cleanFiles(whole, true), readTestConfig(whole)];
    if (lab.tools) install(dir, '--ignore-scripts', '--legacy-peer-deps', ...lab.tools);
    const theirs = passedUnderOwnRunner(dir, lab, config.testFiles);

    const files = [...findTestSide(starter, config.testFiles, config.namedFiles), 'src/support/define.js'];
    const given = { runner: config.settings.runner, files, setup: config.namedFiles };
    const setup = { whole, starter, config, stack: (await lockStack(config, [starter], name)).stack };
    const { runs } = await engine.runTests(
      labPlan(given, setup, labWorkOf(starter, starter, given, ''), config.testFiles),
      1,
    );

    // A row's title is printed a little otherwise by each runner, and a test with no body has nothing to run.
    const isCompared = (title) => !/^title with|^a test with no body/.test(title);
    const found = { lost: [], refused: [], accepted: [], agreed: 0 };
    for (const { file, tests, error } of runs) {
      const ours = new Map(
        Array.from(error ? [] : tests.values(), (one) => [one.titles.join(' '), one.error]),
      );
      for (const title of new Set([...theirs.get(file), ...ours.keys()].filter(isCompared))) {
        const [passesThere, passesHere] = [
          theirs.get(file).includes(title),
          ours.has(title) && !ours.get(title),
        ];
        if (passesThere === passesHere) found.agreed++;
        else found[passesHere ? 'accepted' : ours.get(title)?.refusal ? 'refused' : 'lost'].push(title);
      }
    }
    expect(found.lost).toEqual([]);
    expect(new Set(found.refused)).toEqual(listed(REFUSED));
    expect(new Set(found.accepted)).toEqual(listed(ACCEPTED));
    expect(found.agreed).toBeGreaterThan(290);
  },
);
