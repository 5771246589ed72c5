/**
 * Runs in a page. For each selector: the colour of its text, and the colour behind that, as the browser has them.
 * There is no ground under a gradient or a picture.
 */
export function browserColors(selectors) {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const painted = (colors) => {
    context.clearRect(0, 0, 1, 1);
    for (const fillStyle of colors) Object.assign(context, { fillStyle }).fillRect(0, 0, 1, 1);
    return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  };
  return selectors.map((selector) => {
    const element = document.querySelector(selector);
    if (!element) return undefined;
    const layers = [];
    for (let each = element; each; each = each.parentElement)
      layers.unshift(
        ...(each.previousElementSibling?.matches('[data-backdrop]') ? [each.previousElementSibling] : []),
        each,
      );
    const styles = layers.map((each) => getComputedStyle(each));
    const isFlat = styles.every(({ backgroundImage }) => backgroundImage === 'none');
    return {
      ink: painted([`rgb(from ${getComputedStyle(element).webkitTextFillColor} r g b / 1)`]),
      ground: isFlat ? painted(['#fff', ...styles.map(({ backgroundColor }) => backgroundColor)]) : undefined,
    };
  });
}
