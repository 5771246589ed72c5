// Reads the window's text as it is laid out.

/** Runs in the page. Gives the words that are split over two lines, and the labels that are cut and then read alike. */
function findFaults() {
  const broken = [];
  const labels = new Map();
  const range = document.createRange();
  const boxOf = (node, index) => {
    range.setStart(node, index);
    range.setEnd(node, index + 1);
    return [...range.getClientRects()].at(-1);
  };
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const { data, parentElement: parent } = node;
    if (!data.trim() || parent.closest('.monaco-editor, .visually-hidden, pre, style, option, textarea'))
      continue;
    for (const { 0: word, index } of data.matchAll(/\p{Lu}?\p{Ll}{2,20}/gu)) {
      const [first, last] = [boxOf(node, index), boxOf(node, index + word.length - 1)];
      if (first && last && last.top > first.top + 4) broken.push(word);
    }
    let clip = parent;
    while (clip && getComputedStyle(clip).textOverflow !== 'ellipsis') clip = clip.parentElement;
    if (!clip?.clientWidth) continue;
    const { left, right } = clip.getBoundingClientRect();
    const room = clip.scrollWidth > clip.clientWidth ? 9 : 0;
    const isSeen = (box) => box && box.left >= left - 1 && box.right <= right + 1 - room;
    const owner = parent.closest('.name') ?? clip;
    const label = labels.get(owner) ?? { whole: '', seen: '' };
    labels.set(owner, {
      whole: label.whole + data,
      seen: label.seen + data.replace(/[^]/g, (unit, index) => (isSeen(boxOf(node, index)) ? unit : '')),
    });
  }
  const readings = new Map();
  for (const [owner, { whole, seen }] of labels) {
    const key = `${owner.className}: ${seen.replace(/\s/g, '')}`;
    readings.set(key, (readings.get(key) ?? new Set()).add(whole));
  }
  const alike = [...readings].filter(([, wholes]) => wholes.size > 1);
  return { broken, alike: alike.map(([key, wholes]) => `${key} = ${[...wholes].join(' | ')}`) };
}

export const labelFaults = (page) => page.evaluate(findFaults);
