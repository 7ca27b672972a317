const LOW_PERCENT = 20;

export function Battery({ level }: { level: number | null }) {
  if (level === null) return <span className="muted">Mains</span>;

  return <span className={level < LOW_PERCENT ? 'battery low' : 'battery'}>{level}%</span>;
}
