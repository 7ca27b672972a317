import React from 'react';

const read = () => new URLSearchParams(window.location.search).get('q') || '';

export default class extends React.Component {
  state = { query: read() };

  follow = () => this.setState({ query: read() });

  componentDidMount() {
    window.addEventListener('popstate', this.follow);
  }

  componentWillUnmount() {
    window.removeEventListener('popstate', this.follow);
  }

  change = ({ target: { value } }) => {
    const params = new URLSearchParams(window.location.search);
    if (value.trim()) params.set('q', value.trim());
    else params.delete('q');
    window.history.replaceState({}, '', `${window.location.pathname}?${params}`);
    this.setState({ query: value });
  };

  render() {
    const { query } = this.state;
    const found = this.props.items.filter((item) => item.toLowerCase().includes(query.toLowerCase()));
    return (
      <div>
        <input type="text" value={query} onChange={this.change} />
        {found.length ? (
          <ul>
            <li>
              Results
              <ul>
                {found.map((item) => (
                  <li key={item}>
                    <span>{item.toUpperCase()}</span>
                    <span>in stock</span>
                  </li>
                ))}
              </ul>
            </li>
          </ul>
        ) : (
          <p>No matches</p>
        )}
      </div>
    );
  }
}
