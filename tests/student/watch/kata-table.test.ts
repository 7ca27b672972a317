import { expect, test } from 'vitest';
import { loadCatalog, selectKatas } from '../../../src/grading/catalog/catalog.ts';
import { terminalStyle } from '../../../src/reports/terminal/style.ts';
import { kataTable } from '../../../src/student/watch/views/kata-table.ts';

const katas = selectKatas(loadCatalog(), ['toggle,stopwatch,types']);
const standings = new Map([
  ['toggle', 'passed'],
  ['stopwatch', 'passed'],
  ['typed-button', 'started'],
]);
const plain = terminalStyle({ isTTY: false }, {});

test('shows the way by level and by track, and still points at its kata', () => {
  const { lines, pointer } = kataTable(katas, standings, katas[3], plain);
  expect(lines.slice(1, 4)).toEqual([
    '  junior   1 of 1   all solved',
    '  mid      1 of 3   next: typed-button (types)',
    '  senior   0 of 1   next: generic-list (types)',
  ]);
  expect(lines).toContain('types  0 of 3: props and state that the compiler checks');
  expect(lines[pointer]).toMatch(/^> ○ request-state/);
});

test('fits a narrow terminal', () => {
  const { lines } = kataTable(katas, standings, undefined, { ...plain, wraps: true, width: 30 });
  expect(lines.filter((line) => line.length > 30)).toEqual([]);
});
