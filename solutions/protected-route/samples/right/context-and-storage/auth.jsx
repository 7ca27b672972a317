import { createContext, useContext, useState } from 'react';

const Auth = createContext(null);

export function AuthProvider({ children }) {
  const [user, setUser] = useState(() => localStorage.getItem('user'));
  const signIn = () => {
    localStorage.setItem('user', 'guest');
    setUser('guest');
  };
  const signOut = () => {
    localStorage.removeItem('user');
    setUser(null);
  };
  return <Auth.Provider value={{ user, signIn, signOut }}>{children}</Auth.Provider>;
}

export const useAuth = () => useContext(Auth);
