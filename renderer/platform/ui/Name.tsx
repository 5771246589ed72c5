// Names that a theme gives, which may be long and have no spaces.
import { Fragment, type ReactElement } from 'react';
import { startAndEnd, wordsOf } from './words';

/** For text that wraps: a line may end between the words of `rowSpacing` or `a/b_c.json`, and so need not end inside one. */
export function Wrapping({ text }: { text: string }): ReactElement {
  // A browser breaks at spaces by itself.
  const runs = wordsOf(text)
    .join('\0')
    .replace(/(?<=\s)\0/g, '')
    .split('\0');
  return (
    <>
      {runs.map((run, index) => (
        <Fragment key={index}>
          {index > 0 && <wbr />}
          {run}
        </Fragment>
      ))}
    </>
  );
}

/** For a name that has one line: it is cut in the middle, since names that begin alike differ at their ends. */
export function Name({ text }: { text: string }): ReactElement {
  const [start, end] = startAndEnd(text);
  return (
    <span className="name" dir="auto">
      <span>{start}</span>
      <span>{end}</span>
    </span>
  );
}
