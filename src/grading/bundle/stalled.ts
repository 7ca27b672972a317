import { UsageError } from '../../text/usage-error.ts';

/** The wall clock ran out twice, and the work cannot be shown to be at fault. It gets `error`, never a mark. */
export class Stalled extends UsageError {}
