import { NavLink, Outlet } from 'react-router';
import { QuickFind } from '../devices/find/QuickFind';

export function Layout() {
  return (
    <>
      <header className="top-bar">
        <span className="brand">Fleet Desk</span>
        <nav aria-label="Main">
          <NavLink to="/devices">Devices</NavLink>
          <NavLink to="/alerts">Alerts</NavLink>
        </nav>
        <QuickFind />
      </header>
      <main>
        <Outlet />
      </main>
    </>
  );
}
