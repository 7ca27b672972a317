import type { ReactNode } from 'react';

export function Loading() {
  return (
    <p role="status" className="card animate-pulse text-stone-500">
      Loading…
    </p>
  );
}

export function Problem({ children }: { children: ReactNode }) {
  return (
    <p role="alert" className="rounded-xl border border-red-200 bg-red-50 p-4 text-red-800">
      {children}
    </p>
  );
}

export function NotFound() {
  return <h1 className="title">Page not found</h1>;
}
