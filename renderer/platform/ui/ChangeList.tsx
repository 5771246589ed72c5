import type { ReactElement } from 'react';
import type { FileChange } from '../../../shared/theme/changes';
import { count } from '../../../shared/wording';
import './changes.css';

const MOST_FILES = 60;
const MOST_LINE_CHARACTERS = 400;

function Line({ text }: { text: string }): ReactElement {
  const Tag = text.startsWith('+') ? 'ins' : text.startsWith('-') ? 'del' : 'span';
  return <Tag>{text.slice(0, MOST_LINE_CHARACTERS)}</Tag>;
}

export function ChangeList({
  changes,
  none,
}: {
  changes: readonly FileChange[];
  none: string;
}): ReactElement {
  return (
    <section className="change-list" aria-label="Changes" tabIndex={0}>
      {changes.length === 0 && <p className="empty">{none}</p>}
      {changes.slice(0, MOST_FILES).map(({ path, kind, hunks }) => (
        <div key={path}>
          <h3>
            <span className="mono">{path}</span> {kind}
          </h3>
          {hunks?.map(({ line, lines }) => (
            <pre key={line} className="mono">
              <span className="muted">Line {line}</span>
              {lines.map((text, index) => (
                <Line key={index} text={text} />
              ))}
            </pre>
          ))}
        </div>
      ))}
      {changes.length > MOST_FILES && <h3>and {count(changes.length - MOST_FILES, 'more file')}</h3>}
    </section>
  );
}
