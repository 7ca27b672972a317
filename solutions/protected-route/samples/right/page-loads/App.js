import { useEffect } from 'react';

function ToLogin() {
  useEffect(() => {
    sessionStorage.setItem('wanted', window.location.pathname + window.location.search);
    window.location.replace('/login');
  }, []);
  return null;
}

function ToProfile() {
  useEffect(() => window.location.replace('/profile'), []);
  return null;
}

function logIn() {
  const wanted = sessionStorage.getItem('wanted') ?? '/profile';
  sessionStorage.removeItem('wanted');
  document.cookie = 'member=yes; path=/';
  window.location.replace(wanted);
}

function logOut() {
  document.cookie = 'member=; path=/; max-age=0';
  window.location.href = '/';
}

function Page() {
  const path = window.location.pathname;
  if (path === '/') return <h1>Home</h1>;
  if (path === '/login' && document.cookie.includes('member=yes')) return <ToProfile />;
  if (path === '/login') return <button onClick={logIn}>LOG IN</button>;
  if (!document.cookie.includes('member=yes')) return <ToLogin />;
  return (
    <>
      <h1>{path.slice(1)}</h1>
      <button onClick={logOut}>LOG OUT</button>
    </>
  );
}

export default function App() {
  return (
    <>
      <a href="/">Home</a> <a href="/profile">Profile</a> <a href="/settings">Settings</a>
      <Page />
    </>
  );
}
