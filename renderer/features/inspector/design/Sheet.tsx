import { Minus, Plus } from 'lucide';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { BlockChoice } from '../../../../shared/formats/contract/blocks';
import type { BlockSheet, Section } from '../../../../shared/formats/contract/sheet';
import { useDocument, usePanes } from '../../../document/context';
import { inspectBlock } from '../../../document/inspection';
import { IconButton } from '../../../platform/ui/IconButton';
import { DraftInput } from '../DraftInput';
import { MenuField } from './ChoiceFields';
import { ConditionsSection } from './ConditionsSection';
import { PropertyRow } from './PropertyRow';
import { sharedSections } from './shared-sections';
import { useEdit } from './use-edit';

interface SheetProps {
  describe: () => BlockSheet;
  /** Stands in for the name of a block that has none. */
  kind: string;
}

export function Sheet({ describe, kind }: SheetProps): ReactElement {
  const edit = useEdit();
  const { name, style, sections, conditions, visibility } = useMemo(() => describe(), [describe]);
  const draw = (section: Section): ReactElement => <SectionView key={section.label} section={section} />;
  return (
    <>
      <div className="design-heading">
        <DraftInput
          aria-label="Name"
          placeholder={kind.charAt(0).toUpperCase() + kind.slice(1)}
          value={name.result}
          onType={(text, gesture) => {
            edit(name.set([text]), gesture);
          }}
        />
        {style && <MenuField property={style} />}
      </div>
      {sections.filter(({ optional }) => !optional).map(draw)}
      <ConditionsSection conditions={conditions} visibility={visibility} />
      {sections.filter(({ optional }) => optional).map(draw)}
    </>
  );
}

/** Of several selected blocks: the properties that all of them have. */
export function SharedSheet({
  describe,
  others,
}: Pick<SheetProps, 'describe'> & { others: readonly BlockChoice[] }): ReactElement {
  const doc = useDocument();
  const sections = useMemo(() => {
    const { preview } = doc.analysis.state.settled;
    const sheets = others.flatMap(
      (block) => inspectBlock(preview, doc.display.state.view, doc.layoutOptions(), block)?.sheet?.() ?? [],
    );
    return sharedSections(
      describe().sections,
      sheets.map((sheet) => sheet.sections),
    );
  }, [doc, describe, others]);
  return (
    <>
      <p className="absence">{others.length + 1} blocks. A change goes to all of them.</p>
      {sections.map((section) => (
        <SectionView key={section.label} section={section} />
      ))}
    </>
  );
}

const FIELDS = '.design-row :is(input, select, textarea, button)';

function SectionView({ section: { label, rows, optional } }: { section: Section }): ReactElement {
  // Once it has been used it stays open, so that resetting its last value does not take the focus with it.
  const [isOpen, setOpen] = useState(optional !== 'unused');
  const sought = usePanes(({ soughtProperty }) =>
    soughtProperty?.section === label ? soughtProperty : undefined,
  );
  if ((optional === 'used' || sought) && !isOpen) setOpen(true);
  const { panes } = useDocument();
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!sought) return;
    const fields = Array.from(element.current?.querySelectorAll<HTMLElement>(FIELDS) ?? []);
    const namesIt = (field: HTMLElement): boolean =>
      (field.getAttribute('aria-label') ?? field.closest('label')?.textContent) === sought.label;
    const isWithinIt = (field: HTMLElement): boolean =>
      field.closest(`[aria-label*="${CSS.escape(sought.label)}"]:not(.design-section)`) !== null;
    (fields.find(namesIt) ?? fields.find(isWithinIt) ?? fields[0])?.focus();
    panes.set({ soughtProperty: undefined });
  }, [sought, panes]);
  return (
    <div ref={element} className="design-section" role="group" aria-label={`${label} section`}>
      <div className="design-title">
        <h3>{label}</h3>
        {optional === 'unused' && (
          <IconButton
            icon={isOpen ? Minus : Plus}
            className="small"
            label={`${isOpen ? 'Fold' : 'Add'} ${label.toLowerCase()}`}
            aria-expanded={isOpen}
            onClick={() => {
              setOpen(!isOpen);
            }}
          />
        )}
      </div>
      {isOpen && rows.map((row) => <PropertyRow key={row[0]?.label} properties={row} />)}
    </div>
  );
}
