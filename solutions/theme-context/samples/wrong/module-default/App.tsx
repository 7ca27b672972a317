import { createContext, useCallback, useContext, useEffect, useMemo, useRef, useState } from 'react';
const Ctx = createContext<any>(null);
let preferred = 'light';
export function ThemeProvider({ initialTheme = preferred, children }: any) {
  const [theme, setTheme] = useState(initialTheme);
  const toggleTheme = useCallback(() => setTheme((t: string) => (t === 'light' ? 'dark' : 'light')), []);
  useEffect(() => {
    preferred = theme;
  }, [theme]);
  const value = useMemo(() => ({ theme, toggleTheme }), [theme, toggleTheme]);
  return <Ctx value={value}>{children}</Ctx>;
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
