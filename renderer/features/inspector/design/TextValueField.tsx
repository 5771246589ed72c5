import { Fragment, useRef, type ReactElement } from 'react';
import { isBinding, type Binding, type Piece } from '../../../../shared/formats/contract/data';
import type { Gesture } from '../../../document/undo-history';
import { Name } from '../../../platform/ui/Name';
import { DraftInput } from '../DraftInput';
import { ChipButton } from './Chip';
import { FieldBox } from './FieldBox';
import { useEdit, type PropertyProps } from './use-edit';

/** A binding, and the text after it. The first run has only text. */
interface Run {
  binding?: Binding;
  text: string;
}

/** A one-line field drops line breaks, so this sign stands for them. */
const LINE_BREAK = '↵';

function runsOf(pieces: readonly Piece[]): Run[] {
  const runs: Run[] = [{ text: '' }];
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (isBinding(piece)) runs.push({ binding: piece, text: '' });
    else if (last) last.text += piece;
  }
  return runs;
}

/** Text with chips in it. A field that is picked goes in at the cursor, or else in place of the whole value. */
export function TextValueField({ property }: PropertyProps): ReactElement {
  const edit = useEdit();
  const { label, short, value, set } = property;
  const runs = runsOf(value);
  const cursor = useRef<{ run: number; start: number; end: number }>(undefined);
  const replace = (index: number, pieces: readonly Piece[], gesture?: Gesture): void => {
    edit(
      set(runs.flatMap(({ binding = '', text }, at) => (at === index ? pieces : [binding, text]))),
      gesture,
    );
  };
  const insert = (piece: Piece): void => {
    const { run = -1, start, end } = cursor.current ?? {};
    const { binding = '', text } = runs[run] ?? {};
    if (text === undefined) edit(set([piece]));
    else replace(run, [binding, text.slice(0, start), piece, text.slice(end)]);
    cursor.current = undefined;
  };

  return (
    <FieldBox property={property} className="text" invitesData onPick={insert}>
      {short && (
        <span className="field-name">
          <Name text={short} />
        </span>
      )}
      <span className="pieces">
        {runs.map(({ binding, text }, index) => (
          <Fragment key={index}>
            {binding && (
              <ChipButton
                property={property}
                binding={binding}
                onChange={(piece, gesture) => {
                  replace(index, [piece, text], gesture);
                }}
              />
            )}
            <span
              className="run"
              data-text={text}
              onBlur={({ target, relatedTarget, currentTarget }) => {
                const staysHere = currentTarget.closest('.design-field')?.contains(relatedTarget);
                cursor.current =
                  staysHere && target instanceof HTMLInputElement
                    ? { run: index, start: target.selectionStart ?? 0, end: target.selectionEnd ?? 0 }
                    : undefined;
              }}
            >
              <DraftInput
                aria-label={binding ? `${label} after ${binding.label}` : label}
                placeholder={property.isMixed ? 'Mixed' : undefined}
                value={text.replaceAll('\n', LINE_BREAK)}
                onType={(typed, gesture) => {
                  replace(index, [binding ?? '', typed.replaceAll(LINE_BREAK, '\n')], gesture);
                }}
                onKeyDown={(event) => {
                  const input = event.currentTarget;
                  if (event.key !== 'Backspace' || !binding || input.selectionEnd !== 0) return;
                  event.preventDefault();
                  input.closest('.pieces')?.querySelectorAll('input')[index - 1]?.focus();
                  replace(index, [text]);
                }}
              />
            </span>
          </Fragment>
        ))}
      </span>
    </FieldBox>
  );
}
