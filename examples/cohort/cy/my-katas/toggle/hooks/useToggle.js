import { useState } from 'react';

export function useToggle() {
  const [on, setOn] = useState(false);
  return [on, () => setTimeout(() => setOn((value) => !value), 1000)];
}
