import * as Select from '@radix-ui/react-select';
import { useState } from 'react';

export default function App() {
  const [count, setCount] = useState(0);
  const [step, setStep] = useState('1');
  return (
    <form>
      <p>Count: {count}</p>
      <Select.Root value={step} onValueChange={setStep}>
        <Select.Trigger>
          <Select.Value />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content>
            <Select.Viewport>
              {['1', '5', '10'].map((one) => (
                <Select.Item key={one} value={one}>
                  <Select.ItemText>{one}</Select.ItemText>
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
      <button type="button" onClick={() => setCount(count + Number(step))}>
        Increase
      </button>
      <button type="button" onClick={() => setCount(count - Number(step))}>
        Decrease
      </button>
    </form>
  );
}
