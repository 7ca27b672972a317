import { expect, test } from 'vitest';
import { bundleGrader } from '../../../src/grading/bundle/bundle-grader.ts';
import { privateKata } from '../../workspace/private-kata.ts';

test('a grader that reaches for a file of the kit is told how to import it', async () => {
  const kata = privateKata({ 'grader.test.tsx': `import { quote } from '../kit/wording.ts'; quote('');` });
  await expect(bundleGrader(kata)).rejects.toThrow(/line 1: .*wording.* as "react-katas\/kit"/);
});
