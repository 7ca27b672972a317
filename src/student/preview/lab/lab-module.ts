// What the server tells the frame about a lab.
import type { JsonServerSetup } from '../../../grading/json-server/setup.ts';

/** Where a lab's files find what they import from msw. */
export const MSW_GLOBAL = '__kataMsw';

/** The default export of `kata:lab`. */
export interface LabModule {
  addressBar: boolean;
  /** Its main file starts it, so it is supplied no router. */
  hasMain: boolean;
  /** It has a json-server, or uses msw. */
  hasApi: boolean;
  jsonServer?: JsonServerSetup;
  /** Each runs a file that holds msw handlers, and gives its exports. */
  mocks: (() => Record<string, unknown>)[];
}
