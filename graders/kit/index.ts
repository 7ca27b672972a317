// What a grader imports from 'react-katas/kit'. docs/kit.md describes it.
export { check, checkStrictMode, type Context } from './check.ts';
export { ensure } from './failure.ts';
export { describeControl, isDisabled, isNamed, isTicked, nameOf, roleOf } from './find/controls.ts';
export { holds, type Phrase } from './find/match.ts';
export { seamedText, shows, textOf } from './find/text.ts';
export type { ApiRequest, Fault } from './network/api.ts';
export type { ServerSocket } from './network/socket.ts';
export type { OpenOptions, Scene } from './open-options.ts';
export type { Page } from './page.ts';
export { plainCopy } from './plain-copy.ts';
export { makePosts, type Post, postsApi, POSTS_URL } from './posts-api.ts';
export type { Random } from './random.ts';
export type { Region } from './region.ts';
export {
  expectError,
  expectErrorAfter,
  expectFetchedByQuery,
  expectLoading,
  expectNoError,
  expectNotLoading,
  failRequests,
  HTTP_FAULTS,
  showsError,
} from './request-states.ts';
export { type Spy, spy } from './spy.ts';
export { backgroundOf, type Colour } from './style/background.ts';
export { borderOf, marginOf, offsetOf, outerHeightOf, paddingOf, shiftOf } from './style/box-model.ts';
export { declarationsOf, styleOf } from './style/cascade.ts';
export { isShown } from './style/shown.ts';
export { describeValue, listOf, quote } from './wording.ts';
