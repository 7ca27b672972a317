import { expect, test } from 'vitest';
import { PRESETS } from '../../src/interview/presets.ts';
import { catalog } from './sitting.ts';

test.each(Object.entries(PRESETS))('the preset %s names shipped katas', (_, ids) => {
  expect(catalog.map(({ id }) => id)).toEqual(expect.arrayContaining(ids));
});
