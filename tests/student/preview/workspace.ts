import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { kataResult } from '../../../src/grading/results/kata-result.ts';
import { DEFAULT_LIMITS } from '../../../src/grading/results/limits.ts';
import { BUILDER } from '../../grading/bundle/work-of.ts';

/** A temporary workspace with the toggle's starter and a private kata, `own`, whose secrets say SECRET. */
export function makeWorkspace() {
  const dir = realpathSync(mkdtempSync(path.join(tmpdir(), 'kata preview é-')));
  const write = (files) => {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
      writeFileSync(path.join(dir, name), text);
    }
  };
  const check = { id: 'works', rule: 1, title: 'It works', points: 1, skill: 'State' };
  const starter = 'export default function App() { return <p>Starter</p>; }';
  write({
    'graders/own/kata.json': JSON.stringify({
      version: 1,
      id: 'own',
      title: 'Own',
      track: 'own',
      order: 1,
      level: 'mid',
      minutes: 5,
      rules: ['It works'],
      checks: [{ ...check, hints: ['A nudge', 'SECRET second hint', 'SECRET third hint'] }],
    }),
    'graders/own/starter/App.tsx': starter,
    'exercises/own/App.tsx': starter,
    'exercises/own/README.md': '# Own\n\nA private kata.',
    'solutions/own/App.tsx': 'export default function App() { return <p>SECRET solution</p>; }\n',
    'solutions/own/style.css': '.SECRET { color: red }\n',
    'solutions/own/WALKTHROUGH.md': '# Own\n\nSECRET walkthrough',
  });
  cpSync(path.join(PACKAGE_ROOT, 'graders/toggle/starter'), path.join(dir, 'exercises/toggle'), {
    recursive: true,
  });
  const catalog = loadCatalog(dir);
  return {
    dir,
    write,
    kata: (id) => catalog.find((kata) => kata.id === id),
    remove: (name = '') => rmSync(path.join(dir, name), { recursive: true, force: true }),
  };
}

/** Stands in for the engine where no verdict is under test: it fails every kata's first check. */
export function failingEngine(failure = () => ({})) {
  return {
    limits: DEFAULT_LIMITS,
    builder: BUILDER,
    advise: async (_job, result) => result,
    async grade({ kata }) {
      const { id, rule, title, points, hints } = kata.checks[0];
      const why = { steps: ['opened the page'], expected: 'more', saw: 'less', hint: hints[0], ...failure() };
      return kataResult(kata, [{ id, rule, title, points, status: 'failed', failure: why }]);
    },
  };
}
