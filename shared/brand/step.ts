// One pass over a member: it settles each place between the brand and the designer, and gathers the edits.
import type { Rgba } from '../color/rgba';
import { valueAt } from '../document/json-value';
import type { JsonChange } from '../document/json-edit';
import { cssValueAt } from '../css/places';
import { sourceKey, type Source } from '../document/pointer';
import type { TextEdit } from '../document/text';
import type { PlaceValue } from '../formats/contract/brand';
import type { Brightness } from '../palette/roles';
import type { Locks } from '../palette/swatches';
import { withEdits } from '../theme/edit';
import { jsonOf, languageOf, textFileAt, type ThemeFiles } from '../theme/files';
import { rangeIn } from '../theme/places';
import { memberNoteOf, type MemberNote, type NotedPlace } from './note';

/** A value that the designer changed in one theme, and that the brand therefore leaves alone. */
export interface Override {
  /** Names it among the theme's overrides, for a reset. */
  key: string;
  kind: 'color' | 'font' | 'logo';
  /** What the theme calls it. */
  name: string;
  /** In a theme that holds both halves, the one that it belongs to. */
  half?: Brightness;
  source: Source;
  /** What the theme has and what the brand would give it, as text, and as colours where they are. */
  own: { text: string; color?: Rgba };
  brand: { text: string; color?: Rgba };
}

export interface StepOptions {
  brightness: Brightness;
  /** The keys of the overrides that take the brand's value again. */
  reset?: readonly string[];
  /** A locked colour counts as an override. */
  locks?: Locks;
}

export interface Claim extends Pick<Override, 'kind' | 'name' | 'half' | 'source'> {
  noted: NotedPlace;
  current: PlaceValue | undefined;
  wanted: PlaceValue | undefined;
  /** In place of the two values, for the designer. */
  shown?: Partial<Pick<Override, 'own' | 'brand'>>;
  /** Whether the theme has this value, where another spelling of it will do. */
  holds?(value: PlaceValue | undefined): boolean;
}

export class Step {
  readonly note: MemberNote;
  overrides: Override[] = [];
  readonly caveats: string[] = [];
  /** The keys of the places that have been settled. */
  readonly seen = new Set<string>();
  private readonly pending = new Map<string, { edits: TextEdit[]; changes: JsonChange[] }>();

  constructor(
    public files: ThemeFiles,
    readonly options: StepOptions,
  ) {
    this.note = memberNoteOf(files);
  }

  /** Notes what the brand gives the place. @returns Whether the place is the brand's, and whether it has to be written. */
  settle(claim: Claim): 'override' | 'current' | 'outdated' {
    const { kind, name, half, source, noted, current, wanted, shown } = claim;
    const key = sourceKey(source);
    const holds = (value: PlaceValue | undefined): boolean =>
      value === current || claim.holds?.(value) === true;
    const isReset = this.options.reset?.includes(key) === true;
    const isLocked = this.options.locks?.includes(key) === true;
    const isOwn = isLocked || (!isReset && (noted.isKept === true || !holds(noted.set)));
    // Typing what the brand gives ends an override. The brand's coming to give what was typed does not.
    const isKept = isOwn && holds(wanted) && (wanted !== noted.set || noted.isKept === true);
    this.seen.add(key);
    this.note.places[key] = { ...noted, set: wanted, isKept: isKept || undefined };
    if (!isOwn) return current === wanted || (wanted === noted.set && holds(wanted)) ? 'current' : 'outdated';
    const textOf = (value: PlaceValue | undefined): { text: string } => ({
      text: String(value ?? 'Not set'),
    });
    if (isKept || !holds(wanted))
      this.overrides.push({
        key,
        kind,
        name,
        half,
        source,
        own: textOf(current),
        brand: textOf(wanted),
        ...shown,
      });
    return 'override';
  }

  /** Forgets a place that the brand has nothing for, which is then the theme's own again. */
  release(source: Source): void {
    const key = sourceKey(source);
    Reflect.deleteProperty(this.note.places, key);
    this.overrides = this.overrides.filter((each) => each.key !== key);
  }

  remark(caveat: string): void {
    if (!this.caveats.includes(caveat)) this.caveats.push(caveat);
  }

  /** Waits for `flush`, so that each file is edited once. */
  write(source: Source, value: PlaceValue | undefined, alongside: readonly JsonChange[] = []): void {
    const { file: path, pointer } = source;
    const { edits, changes } = this.pending.get(path) ?? { edits: [], changes: [] };
    this.pending.set(path, { edits, changes });
    const file = textFileAt(this.files, path);
    if (value === undefined) changes.push({ kind: 'remove', pointer, prune: true });
    // Each change reads the file again, which a value that is only replaced can do without.
    else if (file && readPlace(this.files, source) !== undefined)
      edits.push({
        ...rangeIn(file, pointer),
        content: languageOf(path) === 'css' ? String(value) : JSON.stringify(value),
      });
    else changes.push(...alongside, { kind: 'set', pointer, value });
  }

  flush(): void {
    const all = [...this.pending].flatMap(([file, { edits, changes }]) => [
      { file, edits: edits.sort((a, b) => a.offset - b.offset) },
      { file, changes },
    ]);
    if (all.length > 0) this.files = withEdits(this.files, all);
    this.pending.clear();
  }
}

/** As it is written. */
export function readPlace(files: ThemeFiles, { file: path, pointer }: Source): PlaceValue | undefined {
  const file = textFileAt(files, path);
  if (!file) return undefined;
  if (languageOf(path) === 'css') return cssValueAt(file, pointer);
  const value = valueAt(jsonOf(file).value, pointer);
  return typeof value === 'object' ? JSON.stringify(value) : value;
}
