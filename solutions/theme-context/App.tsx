import { createContext, type ReactNode, use, useMemo, useState } from 'react';

export type Theme = 'light' | 'dark';

export interface ThemeValue {
  theme: Theme;
  toggleTheme: () => void;
}

interface ProviderProps {
  initialTheme?: Theme;
  children?: ReactNode;
}

// No default value, so that a missing provider can be noticed.
const ThemeContext = createContext<ThemeValue | null>(null);

export function ThemeProvider({ initialTheme = 'light', children }: ProviderProps) {
  const [theme, setTheme] = useState(initialTheme);
  // A new object would re-render every reader, so make one only for a new theme.
  const value = useMemo(
    () => ({ theme, toggleTheme: () => setTheme((old) => (old === 'light' ? 'dark' : 'light')) }),
    [theme],
  );
  return <ThemeContext value={value}>{children}</ThemeContext>;
}

export function useTheme(): ThemeValue {
  const value = use(ThemeContext);
  if (!value) throw new Error('useTheme must be called inside a <ThemeProvider>.');
  return value;
}

function Page({ children }: { children?: ReactNode }) {
  const { theme, toggleTheme } = useTheme();
  return (
    <div style={{ colorScheme: theme, background: 'Canvas', color: 'CanvasText' }}>
      <p>Theme: {theme}</p>
      <button type="button" onClick={toggleTheme}>
        Switch theme
      </button>
      {children}
    </div>
  );
}

export default function App({ children }: { children?: ReactNode }) {
  return (
    <ThemeProvider>
      <Page>{children}</Page>
    </ThemeProvider>
  );
}
