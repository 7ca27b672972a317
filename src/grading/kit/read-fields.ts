/** What a request sends. Like json-server 0.x, this reads a body only when its Content-Type says how. */
export function readFields(contentType: string, body: string): object {
  if (contentType.includes('x-www-form-urlencoded')) return Object.fromEntries(new URLSearchParams(body));
  return contentType.includes('json') && body !== '' ? (JSON.parse(body) as object) : {};
}
