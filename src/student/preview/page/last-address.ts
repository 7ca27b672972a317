// The app's address outlasts a reload of the tab. A browser that blocks storage throws, and then it does not.

const KEY = 'address';

export function lastAddress(kata: string): string {
  try {
    const kept = sessionStorage.getItem(KEY);
    return kept?.startsWith(`${kata}/`) ? kept.slice(kata.length) : '/';
  } catch {
    return '/';
  }
}

export function keepAddress(kata: string, address: string): void {
  try {
    sessionStorage.setItem(KEY, kata + address);
  } catch {
    // See above.
  }
}
