import * as z from 'zod';
import { Results } from '../../src/grading/results/schema.ts';

/** What schemas/results.schema.json holds. It allows unknown fields, since a release may add some. */
export function resultsJsonSchema(): object {
  return { title: 'React katas results', ...z.toJSONSchema(Results, { io: 'input' }) };
}
