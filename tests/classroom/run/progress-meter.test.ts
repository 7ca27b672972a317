import { expect, test } from 'vitest';
import { progressMeter } from '../../../src/classroom/run/progress-meter.ts';

test('the time left follows the pace of real grading, not of reuse, and a log gets few lines', () => {
  let time = 0;
  const lines = [];
  const meter = progressMeter(100, { write: (line) => lines.push(line) }, () => time);
  for (let n = 0; n < 50; n++) meter.count('reused');
  for (let n = 0; n < 15; n++) {
    time += 1000;
    meter.count('graded');
  }
  expect(lines).toEqual([
    '53 of 100 results (53%), about 47 s left\n',
    '63 of 100 results (63%), about 37 s left\n',
  ]);
  expect(meter.finish()).toMatch(/^Done in 15 s: 15 graded, 50 reused/);
});
