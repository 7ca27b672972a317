const FORMATS = {
  time: new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' }),
  date: new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' }),
};

/** A moment, in the user's time zone. */
export function Time({ value, format }: { value: string; format: keyof typeof FORMATS }) {
  return <time dateTime={value}>{FORMATS[format].format(new Date(value))}</time>;
}
