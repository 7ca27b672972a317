import { ThemeProvider, useTheme } from './theme';

export * from './theme';

function Label() {
  return (
    <h2>
      Current theme: <b>{useTheme().theme.toUpperCase()}</b>
    </h2>
  );
}

function Switch() {
  const { isDark, toggleTheme } = useTheme();
  return (
    <button aria-label={isDark ? 'Use the light theme' : 'Use the dark theme'} onClick={() => toggleTheme()}>
      {isDark ? '☀' : '☾'}
    </button>
  );
}

export default function App(props) {
  return (
    <ThemeProvider initialTheme="light">
      {props.children}
      <Label />
      <Switch />
    </ThemeProvider>
  );
}
