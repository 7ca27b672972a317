import React from 'react';

export class Counter extends React.Component {
  state = { count: 0, step: '1' };

  move(direction) {
    this.setState(({ count, step }) => ({ count: count + direction * parseInt(step, 10) }));
  }

  render() {
    return (
      <div>
        <h2>Discount: 20 on all counters</h2>
        COUNT:{this.state.count}
        <button onClick={() => this.move(1)}>+{this.state.step}</button>
        <button onClick={() => this.move(-1)}>-{this.state.step}</button>
        {['100', '10', '5', '1'].map((step) => (
          <label key={step}>
            <input
              type="radio"
              name="step"
              checked={this.state.step === step}
              onChange={() => this.setState({ step })}
            />
            ±{step}
          </label>
        ))}
      </div>
    );
  }
}
