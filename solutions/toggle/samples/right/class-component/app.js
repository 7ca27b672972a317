import React from 'react';

export class Toggle extends React.Component {
  state = { open: true };

  render() {
    return (
      <section>
        <h1>My toggle</h1>
        {this.state.open ? <blockquote>Secret: {this.props.text}!</blockquote> : <em>Nothing to see</em>}
        <input type="button" value="Flip" onClick={() => this.setState(({ open }) => ({ open: !open }))} />
      </section>
    );
  }
}
