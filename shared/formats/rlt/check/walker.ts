import { LIMITS } from '../../../limits';
import { quote } from '../../../wording';
import { replaceWith } from '../../contract/schema-findings';
import { Shape } from '../data/shape';
import { Arguments } from '../language/arguments';
import { parseTemplate } from '../language/template';
import { impliedType } from '../layout/resolver';
import {
  below,
  canonicalKey,
  declarationOf,
  declarationsOf,
  literal,
  membersOf,
  spread,
  type Declaration,
  type Setting,
} from '../project/declaration';
import { componentReference, levelsInside } from '../project/lookup';
import type { Definition } from '../project/project';
import { BLOCK, TRIGGER } from '../schemas/block';
import { schemaOfKey } from '../schemas/navigate';
import { COLUMN } from '../schemas/options';
import { VARYING, type Context } from './context';
import { BlockCounter, tooManyBlocks } from '../project/block-counter';
import { folded, trace } from './expressions';
import { checkDefinition } from './references';
import type { Report } from './report';
import { filled, type SettingChecker } from './settings';

/** Is told of each block, column and trigger, and of what is known there. */
export type Observer = (declaration: Declaration, context: Context) => void;

/** Walks blocks as they are written, through styles, triggers and components, whatever their conditions. */
export class Walker {
  readonly used = new Set<Declaration>();
  /** The components and styles being walked, outermost first. */
  private readonly inside: Definition[] = [];
  private readonly blockCounter = new BlockCounter();

  constructor(
    private readonly settings: SettingChecker,
    private readonly report: Report,
    /** How many blocks have been walked, here and before. */
    public visits: number,
    private readonly observe?: Observer,
  ) {}

  block(declaration: Declaration, around: Context, role?: 'component' | 'style', isImage = false): void {
    if (++this.visits > LIMITS.viewNodes) return;
    const { settings, source } = declaration;
    const type = literal(declaration, 'blocktype')?.toLowerCase();
    const showsImage = isImage || type === 'image';
    const isOff = literal(declaration, 'renderif')?.toLowerCase() === 'false' && !settings.has('triggers');
    const inner = {
      ...around,
      levels: levelsInside(declaration, around.levels),
      isLive: around.isLive && !isOff,
    };
    const context = withVariables(inner, membersOf(settings.get('vars')));
    const set = declarationsOf(settings.get('triggers')).flatMap((trigger) =>
      this.trigger(trigger, context, showsImage),
    );
    const own = withVariables(
      context,
      set.flatMap((setter) => named(setter, 'var')),
    );
    const list =
      settings.get('source') ??
      settings.get('itemstackoptions.itemsource') ??
      settings.get('tableoptions.itemssource');
    const row = looping(
      own,
      set.some((setter) => /source$/i.test(literal(setter, 'property') ?? '')) ? undefined : list,
    );
    this.observe?.(declaration, own);

    if (type === undefined && role !== 'style') {
      const { pointer } = below(source, 'BlockType');
      const fixes = [replaceWith(pointer, impliedType(settings), `Make it a ${impliedType(settings)}`)];
      this.report.add(
        'warning',
        'schema/missing-key',
        { ...source, pointer },
        '"BlockType" is missing. Every block needs one.',
        { fixes },
      );
    }
    for (const [key, setting] of settings) {
      const schema = schemaOfKey(key);
      if (schema) this.settings.check(setting, schema, schema.format === 'member' ? row : own, showsImage);
    }
    for (const key of ['style', 'stylebasedon']) this.style(settings.get(key), own, showsImage);

    if ((type ?? impliedType(settings)) === 'component')
      this.call(declaration, own, set, role === 'component');
    for (const item of declarationsOf(settings.get('items'))) this.block(item, own);
    this.template(settings.get('itemstackoptions.itemtemplate'), row);
    // Over a multicolumn, the header's Item is that column's heading.
    this.template(settings.get('tableoptions.headertemplate'), { ...own, knowsLoops: false });
    for (const column of declarationsOf(settings.get('tableoptions.columns'))) this.column(column, own, row);
    for (const stop of declarationsOf(settings.get('textoptions.colorizerating.gradientstops'))) {
      const color = stop.settings.get('color');
      if (color) this.settings.check(color, BLOCK.properties?.Background, own);
    }
  }

  /** @returns Its setters. */
  trigger(written: Declaration, context: Context, isImage = false): Declaration[] {
    const reference = written.settings.get('trigger');
    const trigger = reference ? this.find('trigger', reference, context)?.declaration : written;
    if (!trigger) return [];
    this.observe?.(trigger, context);
    const setters = [trigger, ...declarationsOf(trigger.settings.get('setters'))];
    for (const setter of setters) {
      const target = literal(setter, 'property');
      for (const [key, setting] of setter.settings) {
        if (key !== 'value') this.settings.check(setting, schemaOfKey(key, TRIGGER), context);
        else if (target === undefined)
          this.settings.check(setting, undefined, { ...context, loops: [Shape.UNKNOWN] });
        else
          for (const [name, part] of spread(canonicalKey(target), setting))
            this.setValue(name, part, context, isImage);
      }
    }
    return setters;
  }

  /** Marks a definition as used, and walks it unless it is being walked already. */
  enter(definition: Definition, walk: () => void): boolean {
    if (this.inside.includes(definition) || this.inside.length >= LIMITS.nesting) return false;
    this.inside.push(definition);
    walk();
    this.inside.pop();
    return true;
  }

  private setValue(key: string, setting: Setting, context: Context, isImage: boolean): void {
    const schema = schemaOfKey(key);
    this.settings.check(
      setting,
      schema,
      schema?.format === 'member' ? { ...context, loops: [Shape.UNKNOWN] } : context,
      isImage,
    );
    if (key === 'style') this.style(setting, context, isImage);
    if (key === 'component') this.find('component', setting, context);
  }

  private template(setting: Setting | undefined, context: Context): void {
    const template = declarationOf(setting);
    if (template) this.block(template, context);
  }

  private column(column: Declaration, table: Context, row: Context): void {
    const { settings } = column;
    const headings = settings.get('multicolumnheaderssource');
    const header = headings ? looping(table, headings) : table;
    this.observe?.(column, row);
    for (const [key, setting] of settings) {
      this.settings.check(
        setting,
        schemaOfKey(key, COLUMN),
        key === 'multicolumnitemssource' ? row : key === 'header' ? header : table,
      );
    }
    this.template(settings.get('multicolumnheadertemplate'), header);
    this.template(
      settings.get('template'),
      headings ? looping(row, settings.get('multicolumnitemssource')) : row,
    );
  }

  private style(reference: Setting | undefined, context: Context, isImage: boolean): void {
    const style = reference && this.find('style', reference, context);
    if (!style) return;
    this.enter(style, () => {
      this.block(style.declaration, context, 'style', isImage);
    });
  }

  private call(
    caller: Declaration,
    context: Context,
    setters: readonly Declaration[],
    isDefinition: boolean,
  ): void {
    const reference = componentReference(caller.settings, isDefinition);
    if (!reference) {
      this.report.add(
        'warning',
        'schema/missing-key',
        below(caller.source, 'Component'),
        '"Component" is missing, so this block shows nothing.',
      );
      return;
    }
    const passed = membersOf(caller.settings.get('componentoptions.vars') ?? caller.settings.get('vars'));
    // An argument's Item is that of the place where the component reads it.
    for (const argument of passed)
      this.settings.check(argument, undefined, { ...context, loops: [], knowsLoops: false });
    const definition = this.find('component', reference, context);
    if (!definition) return;
    if (this.blockCounter.overflows(0, definition.declaration, context.levels)) {
      const { code, message } = tooManyBlocks();
      this.report.add(
        'warning',
        code,
        reference.source,
        `This component cannot be drawn or checked. ${message}`,
      );
      return;
    }

    const all = [...passed, ...setters.flatMap((setter) => named(setter, 'componentvar'))];
    const args = new Arguments(
      new Map(all.map((argument) => [argument.name.toLowerCase(), filled(argument, context)])),
    );
    const name = definition.name ?? filled(reference, context);
    const call = { name, source: caller.source, args, passed: [...passed, ...(context.call?.passed ?? [])] };
    const isWalked = this.enter(definition, () => {
      this.block(definition.declaration, { ...context, call }, 'component');
    });
    if (isWalked) return;
    const start = this.inside.indexOf(definition);
    const chain = [...this.inside.slice(start), definition]
      .map((each) => each.name ?? each.declaration.source.file)
      .join(' → ');
    const fault =
      start < 0 ? `lies deeper than the limit of ${LIMITS.nesting} components` : `includes itself: ${chain}`;
    this.report.add('error', 'component/cycle', reference.source, `The component ${quote(name)} ${fault}.`);
  }

  private find(kind: Definition['kind'], reference: Setting, context: Context): Definition | undefined {
    const severity = kind === 'component' && context.isLive ? 'error' : 'warning';
    const found = checkDefinition(
      kind,
      folded(filled(reference, context), context),
      reference.source,
      context.levels,
      severity,
      this.report,
    );
    if (found) this.used.add(found.declaration);
    return found;
  }
}

/** The variable or the argument that a setter may set. */
function named(setter: Declaration, key: 'var' | 'componentvar'): Setting[] {
  const name = literal(setter, key);
  return name === undefined ? [] : [{ name, value: VARYING, source: setter.source }];
}

function withVariables(context: Context, added: readonly Setting[]): Context {
  if (added.length === 0) return context;
  const entries = added.map(
    (variable) => [variable.name.toLowerCase(), { ...variable, value: VARYING }] as const,
  );
  return { ...context, variables: new Map([...context.variables, ...entries]) };
}

/** Inside a loop over this list. */
function looping(context: Context, list: Setting | undefined): Context {
  const [part, other] = list ? parseTemplate(filled(list, context)).parts : [];
  const call =
    typeof part === 'object' && part.kind === 'expression' && other === undefined ? part.call : undefined;
  const { shape, missing } = call ? trace(call.path, context) : { shape: Shape.UNKNOWN, missing: undefined };
  return {
    ...context,
    loops: [missing === undefined ? shape.items() : Shape.UNKNOWN, ...context.loops.slice(0, 1)],
  };
}
