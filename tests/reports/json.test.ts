import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { jsonText, resultsJsonPieces } from '../../src/reports/json.ts';
import { resultsJsonSchema } from './results-schema.ts';
import { ACTIVE_IN_A_LOG, forHostileText } from './hostile-text.ts';
import { alone, failing, resultsOf, saying } from './made-up-results.ts';

const SCHEMA = '../../schemas/results.schema.json';

test('the published schema is that of the Zod type (run with --update after changing it)', async () => {
  await expect(jsonText(resultsJsonSchema())).toMatchFileSnapshot(SCHEMA);
});

test('the published schema takes results with later fields, and refuses wrong ones', () => {
  const valid = new Ajv().compile(JSON.parse(readFileSync(new URL(SCHEMA, import.meta.url), 'utf8')));
  expect(valid({ ...resultsOf(saying('x')), later: 1 })).toBe(true);
  expect(valid(alone({ ...failing(), status: 'fine' }))).toBe(false);
  expect(valid({ ...alone(), schemaVersion: 2 })).toBe(false);
});

test.each([0, 1, 3])('results written in pieces are the same, with %i students', (length) => {
  const results = { ...resultsOf(...Array.from({ length }, () => saying('a\nb'))), notices: [] };
  expect(JSON.parse([...resultsJsonPieces(results)].join(''))).toEqual(results);
});

test('hostile text comes back exactly, and is safe in a log', () => {
  forHostileText((text) => {
    const json = jsonText(resultsOf(saying(text)));
    expect(JSON.parse(json)).toEqual(resultsOf(saying(text)));
    expect(json).not.toMatch(ACTIVE_IN_A_LOG);
  });
});
