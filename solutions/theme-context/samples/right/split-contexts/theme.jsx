import { createContext, useContext, useReducer } from 'react';

const Dark = createContext();
const Flip = createContext();

export function ThemeProvider({ initialTheme, children }) {
  const [dark, flip] = useReducer((value) => !value, initialTheme === 'dark');
  return (
    <Flip.Provider value={flip}>
      <Dark.Provider value={dark}>
        <div className={dark ? 'dark' : 'light'}>{children}</div>
      </Dark.Provider>
    </Flip.Provider>
  );
}

export function useTheme() {
  const isDark = useContext(Dark);
  const toggleTheme = useContext(Flip);
  if (isDark === undefined) throw new TypeError('No ThemeProvider found');
  return { theme: isDark ? 'dark' : 'light', isDark, toggleTheme };
}
