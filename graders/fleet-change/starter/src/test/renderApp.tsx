import { act, render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { BrowserRouter } from 'react-router';
import { vi } from 'vitest';
import App from '../App';

/** Renders the whole app at an address. Read `window.location` to see where it has gone since. */
export function renderApp(address = '/') {
  window.history.pushState(null, '', address);
  render(
    <BrowserRouter>
      <App />
    </BrowserRouter>,
  );
  return { user: userEvent.setup({ delay: null }) };
}

const STEP_MS = 100;

/** Lets time pass without the wait. Timers fire, replies arrive and React renders along the way. */
export async function passTime(ms: number) {
  for (let left = ms; left > 0; left -= STEP_MS) {
    await act(() => vi.advanceTimersByTimeAsync(Math.min(left, STEP_MS)));
  }
}

/** Does what the browser does when the user comes back from another tab. */
export function returnToTab() {
  act(() => void document.dispatchEvent(new Event('visibilitychange', { bubbles: true })));
}
