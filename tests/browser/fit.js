/**
 * Runs in the page, on a playground with `controls="player"`. Names each of its parts that is missing, cut off or in need
 * of scrolling.
 */
export async function faultsOfPlayer(element) {
  for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
  const isWithin = (part, holder) => {
    const [inner, outer] = [part, holder].map((each) => each.getBoundingClientRect());
    const margins = [
      inner.left - outer.left,
      inner.top - outer.top,
      outer.right - inner.right,
      outer.bottom - inner.bottom,
    ];
    return inner.width > 0 && inner.height > 0 && margins.every((margin) => margin > -1.5);
  };
  const parts = {
    ".view canvas": ".board",
    ".score": ".board",
    ".transport .buttons button": ".transport",
    "branchline-curve, .track input": ".transport",
    ".counter": ".transport",
    ".step > :not(h2)": ".inspector",
  };
  const faults = Object.entries(parts)
    .filter(([selector, holder]) => {
      const found = all(selector);
      return !found.length || !found.every((part) => isWithin(part, all(holder)[0]) && isWithin(part, element));
    })
    .map(([selector]) => selector);
  const [{ clientHeight }] = all("branchline-views");
  if (clientHeight < 120) faults.push(`a picture of ${clientHeight} px`);
  if (element.page && (element.scrollHeight > innerHeight || element.scrollWidth > innerWidth)) faults.push("scrolls");
  return faults;
}
