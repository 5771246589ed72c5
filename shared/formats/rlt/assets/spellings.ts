// Every name that a theme can give to a picture or a font, traced to the strings that spell it.
import { sourceKey, type Source } from '../../../document/pointer';
import { LIMITS } from '../../../limits';
import { stringsOf, textFilesOf, type WrittenText } from '../../../theme/asset-names';
import type { ThemeFiles } from '../../../theme/files';
import { checkBlocks, contextAt } from '../check/blocks';
import { VARYING, type Context } from '../check/context';
import { Report } from '../check/report';
import { parseCall, parseTemplate, type Part } from '../language/template';
import type { Setting } from '../project/declaration';
import { levelsOf } from '../project/lookup';
import { placeOf } from '../project/place';
import { projectOf, type Level } from '../project/project';
import { publicProperties } from '../project/variables';

/** A run of a name, and the string that it stands in. Without one, it comes from data. */
export interface Piece {
  text: string;
  writer?: WrittenText;
  /** The path of the data that it comes from. */
  field?: string;
}

/** One value that a setting can come to. */
export interface Spelling {
  kind: 'image' | 'font';
  /** The setting that asks for the file. */
  source: Source;
  levels: readonly Level[];
  pieces: readonly Piece[];
}

type Writers = Map<string, WrittenText[]>;

const FROM_DATA: Piece[][] = [[{ text: VARYING }]];
const MOST_SPELLINGS = 256;
const MOST_STEPS = 2000;
const ARGUMENT = /(?<!\/\/)<([^<>{}]+)>/;

export function textOfPieces(pieces: readonly Piece[]): string {
  return pieces.map(({ text }) => text).join('');
}

/** Conditions and options are not evaluated: every value that a variable or an argument can have counts. */
export function spellingsOf(files: ThemeFiles): Spelling[] {
  const project = projectOf(files);
  const tracer = new Tracer(files);
  const spellings: Spelling[] = [];
  const add = (kind: Spelling['kind'], { source, value }: Setting, context: Context): void => {
    if (typeof value !== 'string') return;
    for (const pieces of tracer.trace({ source, text: value }, context))
      spellings.push({ kind, source, levels: context.levels, pieces });
  };
  checkBlocks(project, new Report(files), undefined, add);
  // The app reads the default font by itself, and a variable that nothing reads yet should not be left behind.
  for (const [name, writers] of tracer.variables)
    for (const { source, text } of writers) {
      const kind = /\.(png|jpe?g)$/i.test(text) ? 'image' : name.includes('font') ? 'font' : undefined;
      if (kind) add(kind, { name, source, value: text }, contextAt(project, levelsOf(project, source.file)));
    }
  return spellings;
}

class Tracer {
  /** By name in lower case, from every level, language, preset, block and trigger. */
  readonly variables: Writers = new Map();
  private readonly setArguments: Writers = new Map();
  private readonly translations: Writers = new Map();
  private steps = 0;

  constructor(files: ThemeFiles) {
    const project = projectOf(files);
    const note = (writers: Writers, name: string | undefined, writer: WrittenText | undefined): void => {
      const key = name?.trim().toLowerCase();
      if (key !== undefined && writer && !writers.get(key)?.push(writer)) writers.set(key, [writer]);
    };
    const strings = textFilesOf(files)
      .filter(({ path }) => ![undefined, 'data'].includes(placeOf(path)?.role))
      .flatMap(stringsOf);
    const byPlace = new Map(strings.map((each) => [sourceKey(each.source).toLowerCase(), each]));
    const at = ({ file, pointer }: Source, below = ''): WrittenText | undefined =>
      byPlace.get(sourceKey({ file, pointer: pointer + below }).toLowerCase());

    for (const writer of strings) {
      const { file, pointer } = writer.source;
      const [, above = '', holder = '', name = ''] =
        /^(.*?)(?:\/([^/]*))?\/([^/]*)$/.exec(pointer.toLowerCase()) ?? [];
      const sibling = (key: string): string | undefined =>
        at({ file, pointer: pointer.replace(/[^/]*$/, key) })?.text;
      const isVariable =
        holder === 'vars' ? !above.endsWith('/componentoptions') : holder === 'definedproperties';
      if (isVariable || (placeOf(file)?.role === 'variables' && holder === ''))
        note(this.variables, name, writer);
      else if (holder === 'strings') note(this.translations, name, writer);
      else if (name === 'value') {
        note(this.variables, sibling('var'), writer);
        note(this.setArguments, sibling('componentvar'), writer);
      }
    }
    for (const { name, declaration } of publicProperties(project)) {
      note(this.variables, name, at(declaration.source, '/defaultvalue'));
      for (let index = 0; at(declaration.source, `/enumvalues/${index}`); index++)
        note(this.variables, name, at(declaration.source, `/enumvalues/${index}`));
    }
  }

  trace(writer: WrittenText, context: Context): Piece[][] {
    this.steps = MOST_STEPS;
    return this.expand(writer, context, []);
  }

  /** @param inside The strings on the way here. One that refers back to them adds nothing. */
  private expand(writer: WrittenText, context: Context, inside: readonly WrittenText[]): Piece[][] {
    if (inside.length > LIMITS.nesting || this.steps-- <= 0) return FROM_DATA;
    const path = [...inside, writer];
    const anyOf = (writers: readonly WrittenText[] = []): Piece[][] => {
      const fresh = writers.filter(({ source }) =>
        path.every((each) => sourceKey(each.source) !== sourceKey(source)),
      );
      return fresh.length > 0 ? fresh.flatMap((each) => this.expand(each, context, path)) : FROM_DATA;
    };
    const ofArgument = (name: string): Piece[][] => {
      const passed = (context.call?.passed ?? []).filter((each) => each.name.toLowerCase() === name);
      const writers = passed.flatMap(({ source, value }) =>
        typeof value === 'object' ? [] : { source, text: String(value) },
      );
      return anyOf([...writers, ...(this.setArguments.get(name) ?? [])]);
    };
    const ofText = (text: string): Piece[][] =>
      product(
        text
          .split(ARGUMENT)
          .map((run, index) =>
            index % 2 ? ofArgument(run.trim().toLowerCase()) : [[{ text: run, writer }]],
          ),
      );
    const named = (writers: Writers, name: string): Piece[][] => {
      const key = name.trim().toLowerCase();
      if (!key.includes(VARYING)) return anyOf(writers.get(key));
      const runs = key.split(VARYING);
      const [start = '', end = ''] = [runs[0], runs.at(-1)];
      const fitting = [...writers].filter(
        ([each]) => start + end !== '' && each.startsWith(start) && each.endsWith(end),
      );
      return anyOf(fitting.flatMap(([, each]) => each));
    };
    const ofPart = (part: Part): Piece[][] => {
      if (typeof part === 'string') return ofText(part);
      return ofParts(part.parts).flatMap((pieces) => {
        if (part.kind === 'key') return named(this.translations, textOfPieces(pieces));
        const { head, converter = '', parameter = '' } = parseCall(textOfPieces(pieces));
        const known = named(this.variables, head);
        const isField = known === FROM_DATA && /\.|^\s*item\s*$/i.test(head);
        const values = isField ? [[{ text: VARYING, field: head }]] : known;
        const given = pieces.find(({ text }) => text.includes(parameter))?.writer;
        return converted(converter.toLowerCase(), values, { text: parameter, writer: given });
      });
    };
    const ofParts = (parts: readonly Part[]): Piece[][] => product(parts.map(ofPart));
    // `<{name.Field}>` reads a field of the argument.
    return ofParts(parseTemplate(writer.text.replace(/<\{[^<>]*\}>/g, VARYING)).parts);
  }
}

/** The converters that put texts together. What any other makes is not known. */
function converted(converter: string, values: Piece[][], parameter: Piece): Piece[][] {
  const filled = (form: readonly Piece[], filling: readonly Piece[]): Piece[] =>
    form.flatMap(({ text, writer }) =>
      text.split('SUB').flatMap((run, index) => [...(index > 0 ? filling : []), { text: run, writer }]),
    );
  if (converter === '' || /^stringto(upper|lower)/.test(converter)) return values;
  if (converter === 'stringadd') return values.map((value) => [...value, parameter]);
  if (converter === 'stringformat') return values.map((value) => filled(value, [parameter]));
  return converter === 'stringformatreverse' ? values.map((value) => filled([parameter], value)) : FROM_DATA;
}

/** Every way to take one of each. Past the limit, the rest counts as coming from data. */
function product(choices: readonly Piece[][][]): Piece[][] {
  return choices.reduce<Piece[][]>(
    (starts, ends) => {
      const isTooMany = starts.length > 1 && ends.length > 1 && starts.length * ends.length > MOST_SPELLINGS;
      return starts.flatMap((start) => (isTooMany ? FROM_DATA : ends).map((end) => [...start, ...end]));
    },
    [[]],
  );
}
