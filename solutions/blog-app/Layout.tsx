import { NavLink, Outlet } from 'react-router';

export function Layout() {
  return (
    <div className="min-h-screen bg-stone-50 text-stone-800">
      <header className="border-b border-stone-200 bg-white">
        <div className="mx-auto flex max-w-2xl flex-wrap items-center justify-between gap-2 p-4">
          <p className="font-serif text-xl font-bold">Field Notes</p>
          <nav className="flex gap-1 text-sm font-medium *:rounded-full *:px-3 *:py-1.5 *:aria-[current=page]:bg-teal-700 *:aria-[current=page]:text-white">
            <NavLink to="/">Posts</NavLink>
            <NavLink to="/about">About</NavLink>
            <NavLink to="/dashboard">Dashboard</NavLink>
          </nav>
        </div>
      </header>
      <main className="mx-auto max-w-2xl space-y-5 px-4 py-8">
        <Outlet />
      </main>
    </div>
  );
}
