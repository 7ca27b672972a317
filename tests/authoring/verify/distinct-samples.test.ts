import { expect, test } from 'vitest';
import { distinctSamples } from '../../../src/authoring/verify/distinct-samples.ts';

const APP = "export default () => <a href='//home'>Go</a>;";
const work = (files) => ({
  files: new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
});

test.each([
  ['a line comment', { 'App.tsx': `// Mine\n${APP}` }, 1],
  ['a comment in JSX', { 'App.tsx': APP.replace('Go', '\n  {/* Mine */}\n  Go\n') }, 1],
  ['a comment in CSS', { 'a.css': '/* Mine */\na {\n  top: 0\n}' }, 1],
  ['a string that looks like a comment', { 'App.tsx': APP.replace('home', 'away') }, 2],
  ['a type', { 'App.tsx': APP.replace('()', '(): unknown') }, 2],
  ['a syntax error', { 'App.tsx': `${APP} (` }, 2],
])('two samples that differ in %s', (_, change, count) => {
  const files = { 'App.tsx': APP, 'a.css': 'a { top: 0 }' };
  const samples = new Map([
    ['one', work(files)],
    ['other', work({ ...files, ...change })],
  ]);
  expect(distinctSamples(samples)).toHaveLength(count);
});
