import { ThemeProvider, useTheme } from './theme.jsx';

export * from './theme.jsx';

function Header() {
  const { theme, toggleTheme } = useTheme();
  return (
    <header>
      <p>
        Current theme: <strong>{theme === 'dark' ? 'Dark' : 'Light'}</strong>
      </p>
      <button role="switch" aria-checked={theme === 'dark'} aria-label="Dark theme" onClick={toggleTheme}>
        {theme === 'dark' ? '🌙' : '☀️'}
      </button>
    </header>
  );
}

export default function App({ children }) {
  return (
    <ThemeProvider>
      <Header />
      <main>{children}</main>
    </ThemeProvider>
  );
}
