import { useState } from 'react';

export const App = () => {
  const [count, setCount] = useState(0);
  const [step, setStep] = useState(1);
  const [goal, setGoal] = useState(50);
  return (
    <form onSubmit={(event) => event.preventDefault()}>
      <label>
        Goal <input type="number" value={goal} onChange={(event) => setGoal(event.target.valueAsNumber)} />
      </label>
      <label htmlFor="size">Size of the step</label>
      <input
        id="size"
        type="number"
        min="1"
        value={step}
        onChange={(event) => setStep(Math.max(1, Number(event.target.value)))}
      />
      <dl>
        <dt>Count:</dt>
        <dd>{count}</dd>
      </dl>
      <p>{goal - count} to go</p>
      <input type="button" value="minus" onClick={() => setCount(count - step)} />
      <input type="button" value="plus" onClick={() => setCount(count + step)} />
    </form>
  );
};
