import { Component } from 'react';

export default class App extends Component {
  state = { value: '', places: null, open: false, at: -1, error: '' };
  ticket = 0;

  componentWillUnmount() {
    this.cancel();
  }

  cancel() {
    clearTimeout(this.timer);
    return ++this.ticket;
  }

  close = () => {
    this.cancel();
    this.setState({ open: false, at: -1 });
  };

  onChange = ({ target: { value } }) => {
    const ticket = this.cancel();
    this.setState({ value, at: -1 });
    if (!value) return this.setState({ open: false, places: null });
    const show = (state) => ticket === this.ticket && this.setState({ at: -1, ...state });
    this.timer = setTimeout(
      () =>
        fetch('https://places.example/search?' + new URLSearchParams({ q: value }))
          .then((r) => (r.ok ? r.json() : Promise.reject(new Error(`Status ${r.status}`))))
          .then(
            (places) => show({ places, open: true, error: '' }),
            (e) => show({ places: null, open: false, error: e.message }),
          ),
      200,
    );
  };

  choose(place) {
    this.close();
    this.setState({ value: place.name, places: null });
    this.props.onSelect(place);
  }

  onKeyDown = (e) => {
    const { places, at } = this.state;
    if (e.key === 'Escape') this.close();
    if (!places?.length) return;
    if (e.key === 'ArrowDown') this.setState({ open: true, at: at === places.length - 1 ? 0 : at + 1 });
    if (e.key === 'ArrowUp') this.setState({ open: true, at: at <= 0 ? places.length - 1 : at - 1 });
    if (e.key === 'Enter' && at >= 0) this.choose(places[at]);
  };

  render() {
    const { value, places, open, at, error } = this.state;
    return (
      <>
        <label htmlFor="place">Place</label>
        <input
          id="place"
          role="combobox"
          aria-autocomplete="list"
          aria-expanded={open}
          aria-controls="list"
          aria-activedescendant={`option${at}`}
          value={value}
          onChange={this.onChange}
          onKeyDown={this.onKeyDown}
          onBlur={() => setTimeout(this.close, 150)}
        />
        {open && (
          <ul role="listbox" id="list">
            {places.map((place, i) => (
              <li
                key={place.id}
                id={`option${i}`}
                role="option"
                aria-selected={i === at || undefined}
                onMouseEnter={() => this.setState({ at: i })}
                onClick={() => this.choose(place)}
              >
                {place.name}
              </li>
            ))}
            {!places.length && <li>No matches</li>}
          </ul>
        )}
        <div role="alert">{error}</div>
      </>
    );
  }
}
