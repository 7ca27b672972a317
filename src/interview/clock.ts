export const MINUTE = 60_000;

/** A length of time as a clock shows it: `7:05`, or `1:07:05`. */
export function clockText(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const two = (value: number): string => String(value).padStart(2, '0');
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return hours > 0 ? `${hours}:${two(minutes)}:${two(seconds % 60)}` : `${minutes}:${two(seconds % 60)}`;
}

/** A length of time with its units, for where no clock is seen to tick: `7 min 5 s`, or `1 h 10 min`. */
export function durationText(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const parts = { h: Math.floor(seconds / 3600), min: Math.floor(seconds / 60) % 60, s: seconds % 60 };
  return (
    Object.entries(parts)
      .flatMap(([unit, count]) => (count > 0 ? `${count} ${unit}` : []))
      .join(' ') || '0 s'
  );
}

export function dateText(time: number): string {
  return `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}
