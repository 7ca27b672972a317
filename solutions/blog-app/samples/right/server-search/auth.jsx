import { createContext, useContext, useEffect, useState } from 'react';
import { Navigate, Outlet } from 'react-router-dom';

const Auth = createContext(null);

export const useAuth = () => useContext(Auth);

function restore() {
  try {
    const saved = JSON.parse(localStorage.getItem('user'));
    return typeof saved?.name === 'string' ? saved : null;
  } catch {
    return null;
  }
}

export function AuthProvider({ children }) {
  const [user, setUser] = useState(restore);
  useEffect(() => localStorage.setItem('user', JSON.stringify(user)), [user]);
  return <Auth.Provider value={{ user, setUser }}>{children}</Auth.Provider>;
}

export function RequireUser() {
  return useAuth().user ? <Outlet /> : <Navigate to="/login?next=dashboard" replace />;
}
