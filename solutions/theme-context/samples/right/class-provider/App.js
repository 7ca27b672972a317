import React from 'react';

const Context = React.createContext(undefined);

export class ThemeProvider extends React.Component {
  state = {
    theme: this.props.initialTheme || 'light',
    toggleTheme: () => this.setState(({ theme }) => ({ theme: theme === 'light' ? 'dark' : 'light' })),
  };

  render() {
    return <Context.Provider value={this.state}>{this.props.children}</Context.Provider>;
  }
}

export function useTheme() {
  const value = React.useContext(Context);
  if (!value) throw new Error('useTheme: missing ThemeProvider');
  return value;
}

export default function App({ children }) {
  return (
    <ThemeProvider>
      <Context.Consumer>
        {({ theme, toggleTheme }) => (
          <header>
            <span>Theme:</span> <span>{theme}</span>
            <input type="button" value="Toggle theme" onClick={toggleTheme} />
          </header>
        )}
      </Context.Consumer>
      {children}
    </ThemeProvider>
  );
}
