import { toWork } from '../../../src/grading/intake/to-work.ts';
import { filesOf, toggle } from '../intake/hand-ins.ts';
import { PASSED, tryCheck } from '../kit/try-check.ts';

export const main = (top = '', jsx = '<App />') => `import { StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  import App from './App';
  ${top}
  createRoot(document.getElementById('root')).render(${jsx});`;

export const pins = (dependencies) => JSON.stringify({ dependencies });

/** A Vite project as `npm create vite` lays one out, with these files added or replaced. */
export function viteProject(files) {
  const usual = {
    'package.json': pins({ vite: '^7' }),
    'index.html': '<div id="root"></div><script type="module" src="/src/main.jsx"></script>',
    'src/main.jsx': main(),
    'src/App.jsx': 'export default () => null;',
  };
  const all = Object.entries({ ...usual, ...files }).filter(([, text]) => text !== undefined);
  return toWork(filesOf(Object.fromEntries(all)), toggle);
}

/** The text that the work shows, or else how the check ended. */
export async function shownBy(work, options = {}, builder) {
  let text;
  const outcome = await tryCheck(
    work,
    async ({ open }) => void (text = (await open(options)).text()),
    false,
    builder,
  );
  return outcome.status === PASSED.status ? text : outcome;
}
