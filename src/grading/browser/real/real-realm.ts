import type { Realm } from '../environment.ts';
import type { Holds } from './real-time.ts';

export interface RealRealm extends Realm {
  holds: Holds;
  /** Has the browser draw the page, which is when it tells of sizes, scrolling and animations. */
  frame: () => Promise<void>;
}
