import type { Program } from '../program/compile-program.ts';
import { isInert, sightOf } from '../sight.ts';
import type { Clock } from '../window/clock.ts';
import { define, type PageWindow } from '../window/window.ts';
import { Animations } from './animations.ts';
import type { RealRealm } from './real-realm.ts';

/** While time runs, this many changes get a frame each. Later ones share the frame at its end. */
const EARLY_FRAMES = 5;
/** At one moment. A page that changes in every frame would otherwise stop the clock. */
const MOST_FRAMES = 12;

/**
 * Has the browser draw a frame wherever the page could tell. Only then does it report sizes, scrolling and the ends of
 * animations, and take the focus off what cannot have it. A frame takes 16 ms of real time, so the others are left out.
 */
export function drawFrames(realm: RealRealm, clock: Clock, { mentions }: Program): void {
  const { window } = realm;
  const { document } = window;
  const sight = sightOf(document)!;
  const animations = new Animations(window, clock);
  const transition = watchViewTransitions(window);
  let drawn = -1;
  let early = 0;
  let atThisMoment = 0;
  let isEndDrawn = false;

  clock.onRest = async (isEnd) => {
    animations.look();
    const hearsAnimations = mentions.transitions || mentions.animations || animations.isScripted;
    // Scrolling changes no element, so the end of each stretch of time gets a frame.
    const isBehind = isEnd
      ? !isEndDrawn || drawn !== sight.version()
      : drawn !== sight.version() && early < EARLY_FRAMES;
    const isDue =
      (animations.hasNews && hearsAnimations) ||
      (mentions.frames && isBehind) ||
      cannotKeepFocus(document) ||
      transition.takeFrame(animations.hasNews);
    animations.hasNews = false;
    if (!transition.isCapturing && (!isDue || atThisMoment >= MOST_FRAMES)) {
      atThisMoment = 0;
      isEndDrawn = false;
      if (isEnd) early = 0;
      return false;
    }
    drawn = sight.version();
    early++;
    atThisMoment++;
    isEndDrawn = isEnd;
    await realm.frame();
    return true;
  };
}

function cannotKeepFocus({ activeElement: focused, body }: Document): boolean {
  if (!focused || focused === body) return false;
  return (
    focused.matches(':disabled') || isInert(focused) || !focused.checkVisibility({ visibilityProperty: true })
  );
}

interface ViewTransitions {
  /** The browser is taking its picture of the old page, and has yet to call the update. */
  isCapturing: boolean;
  takeFrame: (hasNews: boolean) => boolean;
}

/** A view transition moves from stage to stage only in frames. */
function watchViewTransitions({ Document }: PageWindow): ViewTransitions {
  const start: Document['startViewTransition'] = Reflect.get(Document.prototype, 'startViewTransition');
  let running = 0;
  let due = 0;
  const state: ViewTransitions = {
    isCapturing: false,
    takeFrame(hasNews) {
      if (running > 0 && hasNews) due = 2;
      return due > 0 && due-- > 0;
    },
  };
  define(Document.prototype, {
    startViewTransition(this: Document, given?: ViewTransitionUpdateCallback | StartViewTransitionOptions) {
      const options = typeof given === 'function' ? { update: given } : given;
      const update = (): unknown => {
        state.isCapturing = false;
        return options?.update?.();
      };
      const transition = start.call(this, { ...options, update });
      state.isCapturing = true;
      running++;
      const wake = (): void => void (due = 3);
      const end = (): void => void (running -= 1);
      transition.updateCallbackDone.then(wake, wake);
      transition.finished.then(end, end);
      return transition;
    },
  });
  return state;
}
