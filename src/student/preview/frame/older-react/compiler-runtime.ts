// `react/compiler-runtime` for React before 19.
import { useMemo } from 'react';

const EMPTY = Symbol.for('react.memo_cache_sentinel');

const useSlots = (size: number): unknown[] =>
  useMemo(() => Array.from({ length: size }, () => EMPTY), [size]);

export { useSlots as c };
