import type { ReactNode } from 'react';

export type Theme = 'light' | 'dark';

export interface ThemeValue {
  theme: Theme;
  toggleTheme: () => void;
}

interface ProviderProps {
  initialTheme?: Theme;
  children?: ReactNode;
}

// Start here: create a context, keep the theme in this provider, and read it in useTheme.
// The rules are in README.md, beside this file.
export function ThemeProvider({ initialTheme = 'light', children }: ProviderProps) {
  return <>{children}</>;
}

export function useTheme(): ThemeValue {
  return { theme: 'light', toggleTheme: () => {} };
}

export default function App({ children }: { children?: ReactNode }) {
  return (
    <div>
      <p>Theme: light</p>
      {children}
    </div>
  );
}
