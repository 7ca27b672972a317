export const API_URL = 'https://api.example.com/fleet';

/** A reply with an error status. Its message is fit to show. */
export class ApiError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

interface RequestOptions {
  method?: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  body?: unknown;
  signal?: AbortSignal;
}

export async function request<Reply>(path: string, options: RequestOptions = {}): Promise<Reply> {
  const { method = 'GET', body, signal } = options;
  const response = await fetch(API_URL + path, {
    method,
    signal,
    ...(body !== undefined && {
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    }),
  });
  if (!response.ok) {
    const problem: { message?: string } = await response.json().catch(() => ({}));
    throw new ApiError(response.status, problem.message ?? `The server answered ${response.status}.`);
  }
  return response.json();
}

export function messageOf(error: unknown) {
  return error instanceof ApiError ? error.message : 'The server could not be reached.';
}
