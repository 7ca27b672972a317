/** What React's types allowed before 19, for a project that pins an older React. The compiler has only our types. */
export const OLDER_TYPES = `import 'react';
declare module 'react' {
  function useRef<T = undefined>(): RefObject<T | undefined>;
  interface DO_NOT_USE_OR_YOU_WILL_BE_FIRED_CALLBACK_REF_RETURN_VALUES { older: {} | null }
  interface FunctionComponent<P = {}> { defaultProps?: Partial<P> }
  type VFC<P = {}> = FunctionComponent<P>;
  type ReactText = string | number;
  type ReactChild = ReactElement | ReactText;
  type ReactFragment = Iterable<ReactNode>;
}
declare global {
  namespace JSX {
    type Element = React.JSX.Element;
    type ElementType = React.JSX.ElementType;
    interface IntrinsicElements extends React.JSX.IntrinsicElements {}
  }
}`;
