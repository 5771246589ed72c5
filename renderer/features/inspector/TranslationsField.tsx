import { X } from 'lucide';
import { useState, type ReactElement } from 'react';
import { childPointer } from '../../../shared/document/pointer';
import type { TranslationsControl } from '../../../shared/formats/contract/controls';
import { useAnalysis, useDocument } from '../../document/context';
import { editFile } from '../../document/edit';
import type { Gesture } from '../../document/undo-history';
import { IconButton } from '../../platform/ui/IconButton';
import { languageName } from '../../../shared/language-name';
import { DraftInput } from './DraftInput';
import { Block, type FieldProps } from './Field';

const LETTERS = Array.from('abcdefghijklmnopqrstuvwxyz');

/** Every two-letter code that the browser has a name for, without the retired ones. */
function knownLanguages(): [code: string, name: string][] {
  return LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .filter((code) => Intl.getCanonicalLocales(code)[0] === code)
    .map((code): [string, string] => [code, languageName(code)])
    .filter(([code, name]) => name !== code)
    .sort(([, a], [, b]) => a.localeCompare(b));
}

export function TranslationsField({ control }: FieldProps<TranslationsControl>): ReactElement {
  const doc = useDocument();
  const languages = useAnalysis((state) => state.settled.preview.languages);
  const { source, label, isRequired, isMultiline } = control;
  const texts = new Map(control.value);
  // A language with no text yet has a row but no key, since an empty text is an error.
  const [added, setAdded] = useState<readonly string[]>([]);
  const [offered, setOffered] = useState<[string, string][]>([]);
  const usual = languages.map(({ id }) => id);
  const codes = [...new Set([...usual, ...added, ...texts.keys()])];

  const write = (code: string, text: string, gesture?: Gesture): void => {
    const pointer = childPointer(source.pointer, code);
    const mustStay = isRequired && texts.size === 1 && texts.has(code);
    editFile(
      doc,
      source.file,
      [text || mustStay ? { kind: 'set', pointer, value: text } : { kind: 'remove', pointer, prune: true }],
      gesture,
    );
  };
  const offer = (): void => {
    if (offered.length === 0) setOffered(knownLanguages());
  };

  const adder = (
    <select
      className="link add-language"
      aria-label={`Add a language to ${label}`}
      value=""
      onFocus={offer}
      onPointerDown={offer}
      onChange={(event) => {
        setAdded([...codes, event.target.value]);
      }}
    >
      <option value="" disabled>
        Add language
      </option>
      {offered
        .filter(([code]) => !codes.includes(code))
        .map(([code, name]) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
    </select>
  );

  return (
    <Block control={control} aside={adder}>
      {codes.map((code) => (
        <div key={code} className="translation">
          <span className="mono muted" title={languageName(code)}>
            {code}
          </span>
          <DraftInput
            aria-label={`${label} in ${languageName(code)}`}
            dir={code === 'ar' ? 'rtl' : 'auto'}
            isMultiline={isMultiline}
            value={texts.get(code) ?? ''}
            onType={(text, gesture) => {
              setAdded(codes);
              write(code, text, gesture);
            }}
          />
          {!usual.includes(code) && (
            <IconButton
              icon={X}
              className="small"
              label={`Remove ${languageName(code)} from ${label}`}
              onClick={() => {
                setAdded(codes.filter((other) => other !== code));
                write(code, '');
              }}
            />
          )}
        </div>
      ))}
    </Block>
  );
}
