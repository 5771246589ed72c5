// The parts that conditions and "Show when" have in common.
import type { ReactElement, ReactNode } from 'react';
import type { Source } from '../../../../shared/document/pointer';
import type { Matches, Test } from '../../../../shared/formats/contract/sheet';
import { useDocument } from '../../../document/context';
import { PropertyView } from './PropertyRow';
import { showInCode } from './use-edit';

export function matchesInWords({ count, total }: Matches): string {
  if (total > 1) return `${count} of ${total} rows`;
  return count > 0 ? 'True now' : 'Not true now';
}

export function Clause({ word, children }: { word: string; children: ReactNode }): ReactElement {
  return (
    <div className="clause">
      <span>{word}</span>
      <div className="design-row">{children}</div>
    </div>
  );
}

export function TestView({
  word,
  test,
  children,
}: {
  word: string;
  test: Test;
  children?: ReactNode;
}): ReactElement {
  return (
    <>
      <Clause word={word}>
        <PropertyView property={test.subject} />
        {children}
      </Clause>
      <Clause word="">
        <PropertyView property={test.comparison} />
        {test.operand && <PropertyView property={{ ...test.operand, short: '' }} />}
      </Clause>
    </>
  );
}

export function AsWritten({ text, source }: { text: string; source: Source }): ReactElement {
  const doc = useDocument();
  return (
    <>
      <p className="as-written">{text}</p>
      <button
        type="button"
        className="link"
        onClick={() => {
          showInCode(doc, source);
        }}
      >
        Edit in JSON
      </button>
    </>
  );
}
