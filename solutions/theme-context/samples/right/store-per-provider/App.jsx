import { createContext, useContext, useState } from 'react';
import { createStore, useStore } from 'zustand';

const Store = createContext(null);

export const ThemeProvider = ({ initialTheme = 'light', children }) => {
  const [store] = useState(() =>
    createStore((set) => ({
      theme: initialTheme,
      toggleTheme: () => set(({ theme }) => ({ theme: theme === 'dark' ? 'light' : 'dark' })),
    })),
  );
  return <Store value={store}>{children}</Store>;
};

export const useTheme = () => {
  const store = useContext(Store);
  if (store === null) throw Error('Wrap this component in ThemeProvider');
  return useStore(store);
};

function Bar() {
  const { theme, toggleTheme } = useTheme();
  return (
    <>
      <button onClick={toggleTheme}>Theme: {theme}</button>
      <button>Help</button>
    </>
  );
}

export function App({ children }) {
  return (
    <ThemeProvider>
      <Bar />
      <main>{children}</main>
    </ThemeProvider>
  );
}
