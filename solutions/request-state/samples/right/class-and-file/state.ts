interface Idle {
  readonly status: 'idle';
}
interface Loading {
  readonly status: 'loading';
}
interface Success<T> {
  readonly status: 'success';
  readonly data: T;
}
interface Failure {
  readonly status: 'error';
  readonly error: string;
}
export type RequestState<T = unknown> = Idle | Loading | Success<T> | Failure;
