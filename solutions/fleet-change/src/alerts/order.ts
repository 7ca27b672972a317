import type { Alert, Severity } from '../api/types';

const RANKS: Record<Severity, number> = { critical: 0, warning: 1, info: 2 };

export function newestFirst(alerts: Alert[]) {
  return [...alerts].sort((a, b) => b.raisedAt.localeCompare(a.raisedAt));
}

export function mostSevereFirst(alerts: Alert[]) {
  return [...alerts].sort((a, b) => RANKS[a.severity] - RANKS[b.severity]);
}
