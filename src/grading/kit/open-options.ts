import type { TabOptions } from '../browser/tab-options.ts';
import type { Region } from './region.ts';

export interface OpenOptions<Props> extends TabOptions<Props> {
  /** Called each time that React changes the page, to see what is there for only a moment. */
  onRender?: (page: Region) => void;
  /** Returns after the first render, with no time passed. */
  atOnce?: boolean;
  /** The first step in a failure's story, such as `opened the page with a slow API`. */
  step?: string;
}
