import { useState } from 'react';

const KEY = 'blog-name';

/** Who is logged in. The name is stored as plain text, so whatever comes back can be shown. */
export function useSession() {
  const [name, setName] = useState(() => localStorage.getItem(KEY));

  function logIn(newName: string) {
    localStorage.setItem(KEY, newName);
    setName(newName);
  }

  function logOut() {
    localStorage.removeItem(KEY);
    setName(null);
  }

  return { name, logIn, logOut };
}
