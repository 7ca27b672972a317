// What a grader imports from 'react-katas/kit'. docs/kit.md describes it.
export { ensure } from '../browser/failure.ts';
export type { ApiRequest, Fault } from '../browser/network/api.ts';
export type { ServerSocket } from '../browser/network/network.ts';
export { plainCopy } from '../browser/plain-copy.ts';
export { backgroundOf, type Colour } from '../browser/style/background.ts';
export { measure, scrollsWith } from '../browser/sight.ts';
export { declarationsOf, styleOf } from '../browser/style/cascade.ts';
export { seamedText, textOf } from '../browser/style/shown-text.ts';
export { isShown } from '../browser/style/shown.ts';
export type { RenderArgs } from '../browser/tab-options.ts';
export { describeValue, listOf, quote } from '../browser/wording.ts';
export { check, checkStrictMode, type Context } from './check.ts';
export { damagesOf } from './damages.ts';
export { explore, follow } from './explore/explore.ts';
export { type Choose, type Model, type Move, under } from './explore/model.ts';
export { EDGES, pressEnterIn, restless } from './explore/restless.ts';
export {
  describeControl,
  isDisabled,
  isNamed,
  isTicked,
  nameOf,
  roleOf,
  shortestNamed,
} from './find/controls.ts';
export { holds, type Phrase, shows } from './find/match.ts';
export { choiceOf } from './find/selects.ts';
export { FLEET_URL, fleetApi } from './fleet/fleet-api.ts';
export { FleetDesk } from './fleet/fleet-desk.ts';
export { type Fleet, type FleetAlert, type FleetDevice, makeFleet } from './fleet/make-fleet.ts';
export type { OpenOptions } from './open-options.ts';
export { Checklist, type ChecklistItem, ticked, unticked } from './page-objects/checklist.ts';
export { checklistMoves, type ListWorld } from './page-objects/checklist-moves.ts';
export { hasTiedMessage } from './page-objects/tied-message.ts';
export type { Page } from './page.ts';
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
export { describePlace, expectHeading, expectPath, followLink, pathOf, showsHeading } from './whereabouts.ts';
