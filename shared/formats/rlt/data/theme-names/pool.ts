import { foldName } from '../../../../theme/unicode-names';
import type { NameField } from './fields';
import type { FoundName, FoundNames } from './tally';

const YEAR = /[._ ]\d{4}$/;

function letters(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
}

/** Whether two spellings, such as a name and its id or abbreviation, are likely to mean the same. */
function resemble(first: string, second: string): boolean {
  const [short = '', long = ''] = [letters(first), letters(second)].sort((a, b) => a.length - b.length);
  return short.length >= 3 && (long.startsWith(short) || (short.length >= 5 && long.includes(short)));
}

/** A name in one letter case comes from a file or a converter, and is shown with capitals. */
function spelt({ text, isExact }: FoundName): string {
  const isOneCase = text === text.toLowerCase() || (text === text.toUpperCase() && text.length > 3);
  if (isExact || !isOneCase) return text;
  return text.toLowerCase().replace(/(?<![\p{L}\d])\p{L}/gu, (letter) => letter.toUpperCase());
}

export interface Lead {
  field: NameField;
  text: string;
  /** Without the dots and the year of an id. */
  shown: string;
  color?: string;
  uses: number;
}

/** Hands out each name once. */
export class Pool {
  private readonly taken = new Map<FoundName, number>();

  constructor(private readonly found: FoundNames) {}

  /** The field that names these entrants. */
  lead(fields: readonly NameField[]): NameField | undefined {
    return (
      fields.find((field) => this.found[field]?.[0]?.isNeeded) ?? fields.find((field) => this.found[field])
    );
  }

  count(fields: readonly NameField[]): number {
    return this.namesOf(this.lead(fields)).length;
  }

  /** How many names there are that something would be lost without. */
  needed(fields: readonly NameField[]): number {
    return this.namesOf(this.lead(fields)).filter(({ isNeeded }) => isNeeded).length;
  }

  /** @param partner A name that stands with others in files' names goes only with one of those. */
  takeLead(fields: readonly NameField[], partner?: string): Lead | undefined {
    const field = this.lead(fields);
    const left = this.namesOf(field).filter((name) => !this.taken.has(name));
    const name =
      left.find(({ partners }) => partners.includes(foldName(partner ?? ''))) ??
      left.find(({ partners }) => !partner || partners.length === 0);
    return this.leadOf(field, name);
  }

  /** The first of these spellings that the theme has too, perhaps in an id. */
  takeAlike(fields: readonly NameField[], spellings: readonly string[]): Lead | undefined {
    const field = this.lead(fields);
    const left = this.namesOf(field).filter((name) => !this.taken.has(name));
    const alike = spellings.flatMap((spelling) =>
      left.filter(({ text }) => letters(text.replace(YEAR, '')) === letters(spelling)),
    );
    return this.leadOf(field, alike[0]);
  }

  private leadOf(field: NameField | undefined, name: FoundName | undefined): Lead | undefined {
    if (!field || !name) return undefined;
    this.taken.set(name, 1);
    const text = spelt(name);
    const words = text.replace(YEAR, '').replace(/[._]/g, ' ');
    return { field, text, shown: field.endsWith('Id') ? words : text, color: name.color, uses: name.uses };
  }

  /**
   * A further name for an entrant that has these: one that goes with them, or else the least used.
   * @param takesLogos A logo's name will do even where it goes with none of them.
   */
  take(
    field: NameField,
    others: readonly string[],
    takesLogos: boolean,
    mayRepeat = true,
  ): string | undefined {
    const uses = (name: FoundName): number => this.taken.get(name) ?? 0;
    const names = this.namesOf(field)
      .filter((name) => mayRepeat || uses(name) === 0)
      .sort((a, b) => uses(a) - uses(b));
    const name =
      names.find(({ text, partners }) =>
        others.some((other) => partners.includes(foldName(other)) || resemble(text, other)),
      ) ?? names.find((each) => each.isNeeded || (takesLogos && uses(each) === 0));
    if (!name) return undefined;
    this.taken.set(name, uses(name) + 1);
    return field === 'abbreviation'
      ? name.text
      : name.isNeeded
        ? spelt(name)
        : spelt(name).replaceAll('_', ' ');
  }

  private namesOf(field: NameField | undefined): readonly FoundName[] {
    return (field && this.found[field]) ?? [];
  }
}
