import picocolors from 'picocolors';

type Colors = ReturnType<typeof picocolors.createColors>;
export type Paint = (text: string) => string;

export interface Style {
  colors: Colors;
  /** The columns to lay text out in. */
  width: number;
  /** Off in pipes and logs, where a message on one line can be searched for. */
  wraps: boolean;
}

const NARROWEST = 20;
/** Longer lines are hard to read, however wide the window. */
const WIDEST = 100;

export function terminalStyle(
  stream: { isTTY?: boolean; columns?: number },
  env: NodeJS.ProcessEnv = process.env,
): Style {
  const isTerminal = stream.isTTY === true;
  return {
    colors: picocolors.createColors(wantsColor(isTerminal, env)),
    width: Math.min(WIDEST, Math.max(NARROWEST, (isTerminal && stream.columns) || 80)),
    wraps: isTerminal,
  };
}

function wantsColor(isTerminal: boolean, { NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv): boolean {
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return isTerminal && TERM !== 'dumb';
}
