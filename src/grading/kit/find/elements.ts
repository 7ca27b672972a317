/** Every element inside `root`, in page order. A walk by hand is several times quicker than a selector. */
export function elementsIn(root: Element, found: HTMLElement[] = []): HTMLElement[] {
  for (let child = root.firstElementChild; child; child = child.nextElementSibling) {
    found.push(child as HTMLElement);
    elementsIn(child, found);
  }
  return found;
}
