import { createContext, useCallback, useContext, useEffect, useMemo, useRef, useState } from 'react';
const Ctx = createContext<any>(null);
export function ThemeProvider({ initialTheme, children }: any) {
  const outer = useContext(Ctx);
  const [theme, setTheme] = useState(initialTheme ?? 'light');
  const toggleTheme = useCallback(() => setTheme((t: string) => (t === 'light' ? 'dark' : 'light')), []);
  const value = useMemo(() => ({ theme, toggleTheme }), [theme, toggleTheme]);
  return <Ctx value={outer && !initialTheme ? outer : value}>{children}</Ctx>;
}
export function useTheme() {
  const v = useContext(Ctx);
  if (!v) throw new Error('useTheme must be used within a ThemeProvider');
  return v;
}
function Page({ children }: any) {
  const { theme, toggleTheme } = useTheme();
  return (
    <div>
      <p>Theme: {theme}</p>
      <button onClick={() => toggleTheme()}>Toggle theme</button>
      {children}
    </div>
  );
}
export default function App({ children }: any) {
  return (
    <ThemeProvider>
      <Page>{children}</Page>
    </ThemeProvider>
  );
}
