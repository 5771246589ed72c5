import { fieldName, isFields, isList, toText, type Value } from '../language/value';
import { UNDOCUMENTED } from './entities';
import { RENDER_TYPES, type RenderType } from './render-types';
import { sampleRoots } from './roots';
import { LEAGUE_PLANS } from './roster';

/** A small league in which every optional part occurs. */
const SURVEYED = {
  ...LEAGUE_PLANS.full,
  label: 'Surveyed',
  drivers: 8,
  rounds: 3,
  roundsRun: 2,
  retirements: 2,
};
/** Enough to meet every optional part of the samples. */
const MOST_EXAMPLES = 64;

/** What a data path can hold, known by example. The samples fill every field, so they are the one list of fields. */
export class Shape {
  /** Anything may be here. */
  static readonly UNKNOWN = new Shape([]);

  private readonly children = new Map<string, Shape | undefined>();
  private readonly examples: readonly Value[];

  constructor(values: readonly Value[]) {
    this.examples = [...new Set(values)]
      .filter((value) => value !== null && value !== undefined)
      .slice(0, MOST_EXAMPLES);
  }

  /** Undefined when there is no such field. */
  field(name: string): Shape | undefined {
    const key = name.trim().toLowerCase();
    if (!this.children.has(key)) this.children.set(key, this.findField(key));
    return this.children.get(key);
  }

  items(): Shape {
    if (!this.children.has('[]')) this.children.set('[]', new Shape(this.examples.filter(isList).flat()));
    return this.children.get('[]') ?? Shape.UNKNOWN;
  }

  names(): string[] {
    const names = this.examples.flatMap((value) =>
      isList(value) ? 'Count' : isFields(value) ? Object.keys(value) : [],
    );
    return [...new Set(names)].filter((name) => !name.startsWith('.'));
  }

  /** For a designer to read. */
  example(): string {
    const value = this.examples.find((each) => each !== '');
    return isList(value) ? 'a list' : toText(value).replace(/^sample:.*/, 'a picture');
  }

  private findField(key: string): Shape | undefined {
    const objects = this.examples.filter(isFields);
    const values = objects.flatMap((fields) => {
      const name = fieldName(fields, key);
      return name === undefined ? [] : [fields[name]];
    });
    if (values.length > 0) return new Shape(values);
    if (key === 'count' && this.examples.some(isList)) return new Shape([1]);
    const isOpen =
      objects.some((fields) => UNDOCUMENTED in fields) ||
      this.examples.every((value) => isFields(value) && Object.keys(value).length === 0);
    return isOpen ? Shape.UNKNOWN : undefined;
  }
}

const rootShapes = new Map<RenderType | undefined, Shape>();

/** The roots that a layout of this type gets. Without a type, those of all. */
export function rootShape(type: RenderType | undefined): Shape {
  const examples = (each: RenderType): Value[] =>
    (each.dataTypes.length > 0 ? each.dataTypes : [undefined]).map((dataType) =>
      sampleRoots(SURVEYED, each, dataType),
    );
  const shape = rootShapes.get(type) ?? new Shape((type ? [type] : RENDER_TYPES).flatMap(examples));
  rootShapes.set(type, shape);
  return shape;
}

let allNames: Set<string> | undefined;

/** Whether any object has a field of this name, for a path whose start is not known. */
export function isFieldName(name: string): boolean {
  if (!allNames) {
    const names = (allNames = new Set(['index']));
    const seen = new Set<string>();
    const collect = (shape: Shape): void => {
      const own = shape.names();
      if (seen.has(own.join())) return;
      seen.add(own.join());
      for (const each of own) {
        names.add(each.toLowerCase());
        const field = shape.field(each) ?? Shape.UNKNOWN;
        [field, field.items()].forEach(collect);
      }
    };
    collect(rootShape(undefined));
  }
  return allNames.has(name.trim().toLowerCase());
}
