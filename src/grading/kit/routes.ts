/** A React Router route that matches the address. */
export interface MatchedRoute {
  path: string | undefined;
  index: boolean;
}

interface Named {
  displayName?: string;
}

interface Fiber {
  /** A provider is its context in React 19, and holds it in React 18. */
  type: (Named & { _context?: Named }) | null;
  child: Fiber | null;
  sibling: Fiber | null;
  return: Fiber | null;
  stateNode: { current: Fiber };
  memoizedProps: { value?: { matches?: { route: { path?: string; index?: boolean } }[] } };
}

/** The routes that rendered an element, outermost first. Given React's root, every route on the page. */
export function routesOf(element: Element): MatchedRoute[] {
  const key = Object.keys(element).find((name) => /^__react(Fiber|Container)\$/.test(name));
  if (key === undefined) return [];
  const start = Reflect.get(element, key) as Fiber;
  const fibers = key.includes('Container') ? below(start.stateNode.current) : above(start);
  return fibers.flatMap(({ type, memoizedProps }) => {
    const isRoute = (type?._context ?? type)?.displayName === 'Route';
    const route = isRoute ? memoizedProps.value?.matches?.at(-1)?.route : undefined;
    return route ? [{ path: route.path, index: route.index === true }] : [];
  });
}

function above(fiber: Fiber | null): Fiber[] {
  return fiber ? [...above(fiber.return), fiber] : [];
}

function below(fiber: Fiber, found: Fiber[] = []): Fiber[] {
  found.push(fiber);
  for (let child = fiber.child; child; child = child.sibling) below(child, found);
  return found;
}
