// What the preview shows. It is not graded.
import { useIdle } from './useIdle';

export default function App() {
  const { isIdle, wake } = useIdle(3000, () => console.log('Gone quiet'));
  return (
    <p>
      {isIdle ? 'Idle' : 'Awake for three seconds'} <button onClick={wake}>Wake</button>
    </p>
  );
}
