import { createContext, use, useState } from 'react';
import { createStore, useStore } from 'zustand';

const StoreContext = createContext(null);

export function ThemeProvider({ initialTheme = 'light', children }) {
  const [store] = useState(() =>
    createStore((set) => ({
      theme: initialTheme,
      toggleTheme: () => set((s) => ({ theme: s.theme === 'light' ? 'dark' : 'light' })),
    })),
  );
  return <StoreContext value={store}>{children}</StoreContext>;
}

export function useTheme() {
  const store = use(StoreContext);
  if (!store) throw new TypeError('Wrap this component in <ThemeProvider>.');
  return useStore(store);
}
