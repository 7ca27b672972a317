import {
  createContext,
  memo,
  type PropsWithChildren,
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useState,
} from 'react';

const Context = createContext<{ theme: string; toggleTheme: () => void } | undefined>(undefined);

export const ThemeProvider = memo(
  ({ initialTheme, children }: PropsWithChildren<{ initialTheme?: string }>) => {
    const [theme, setTheme] = useState(initialTheme ?? 'light');
    const toggleTheme = useCallback(() => {
      setTimeout(() => setTheme((old) => (old === 'dark' ? 'light' : 'dark')), 500);
    }, []);
    useEffect(() => {
      document.documentElement.dataset.theme = theme;
    }, [theme]);
    const value = useMemo(() => ({ theme, toggleTheme }), [theme, toggleTheme]);
    return <Context.Provider value={value}>{children}</Context.Provider>;
  },
);

export function useTheme() {
  const value = useContext(Context);
  if (value === undefined) throw new Error('useTheme must be used within a ThemeProvider');
  return { ...value };
}

function Status() {
  const { theme, toggleTheme } = useTheme();
  return (
    <>
      <p hidden={theme !== 'light'}>Theme: light</p>
      <p hidden={theme !== 'dark'}>Theme: dark</p>
      <button onClick={toggleTheme}>Change theme</button>
    </>
  );
}

export default ({ children }: PropsWithChildren) => (
  <ThemeProvider>
    <Status />
    {children}
  </ThemeProvider>
);
