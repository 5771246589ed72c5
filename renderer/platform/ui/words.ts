/** After a separator or a space, before an extension, and at the hump of a name in camel case. */
const JOINT = /(?<=[\s_/\\-])(?=[^\s_/\\-])|(?<=[\p{L}\p{N}])(?=\.\p{L})|(?<=\p{Ll})(?=\p{Lu})/u;
const LONGEST_END = 12;

/** The words of a label, a name in code or a path. Joined, they give it back. */
export function wordsOf(text: string): string[] {
  return text.split(JOINT);
}

/** A name's start, which may be cut, and its end, which tells "Night Dark" from "Night Light". */
export function startAndEnd(name: string): [string, string] {
  const words = wordsOf(name);
  // A number or a letter says little without the word before it.
  const last = words.slice((words.at(-1)?.length ?? 0) < 3 ? -2 : -1).join('');
  const end = last !== name && last.length <= LONGEST_END ? last : '';
  return [name.slice(0, name.length - end.length), end];
}
