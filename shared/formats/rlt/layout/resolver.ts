import { StudioError } from '../../../errors';
import { LIMITS } from '../../../limits';
import { formatNumber, quote } from '../../../wording';
import { Arguments } from '../language/arguments';
import type { Evaluator } from '../language/evaluator';
import { sameText, toNumber, toText } from '../language/value';
import { declarationsOf, literal, membersOf, type Declaration, type Setting } from '../project/declaration';
import { componentReference, findDefinition, levelsInside } from '../project/lookup';
import { Properties, type Applied, type Scope } from './properties';
import { runTriggers } from './triggers';

export const BLOCK_TYPES = [
  'stack',
  'dock',
  'itemstack',
  'grid',
  'table',
  'canvas',
  'image',
  'text',
  'shape',
  'component',
  'style',
] as const;
export type BlockType = (typeof BLOCK_TYPES)[number];

/** One written block, at one place in the tree. */
export interface Identity {
  /** The same for every row that a template makes, but not for two calls of one component. */
  id: string;
  declaration: Declaration;
  properties: Properties;
}

/** A block with its style and triggers applied, and its component put in its place. */
export interface Resolved extends Identity {
  type: BlockType;
  /** The component blocks that it stands for, outermost first. */
  callers: readonly Identity[];
}

type Entries = readonly (readonly [string, Applied])[];

const NOT_FROM_STYLE = /^(blocktype|items|stylename|stylebasedon|style|name)$/;
const NOT_FROM_CALLER =
  /^(blocktype|items|triggers|component|componentname|componentoptions\..*|components|styles|vars)$/;

export function blockId(route: string, { source }: Declaration): string {
  return `${route}${source.file}#${source.pointer}`;
}

/** Without a `BlockType`, a block's other keys say what it is. */
export function impliedType(settings: ReadonlyMap<string, Setting>): BlockType {
  return settings.has('component') ? 'component' : 'stack';
}

/** An empty `RenderIf` is false. Text that is no condition at all leaves the default, which real themes rely on. */
export function isRendered(properties: Properties): boolean {
  if (properties.flag('renderif', true) || properties.flag('renderforce')) return true;
  const text = properties.text('renderif');
  return text !== undefined && toNumber(text) === undefined && !sameText(text, false);
}

export class Resolver {
  private readonly styles = new Map<Declaration, ReadonlyMap<string, Applied>>();
  /** Every row passes the same text, so rows share the work of filling it in. */
  private readonly passed = new Map<Setting | undefined, Map<Arguments | undefined, Arguments>>();
  private count = 0;

  constructor(readonly evaluator: Evaluator) {}

  /** Undefined for a block whose `RenderIf` is false. */
  resolve(
    declaration: Declaration,
    around: Scope,
    fromCaller: Entries = [],
    callers: readonly Identity[] = [],
  ): Resolved | undefined {
    if (++this.count > LIMITS.viewNodes) {
      throw new StudioError(
        'limit/nodes',
        `It has more than the limit of ${formatNumber(LIMITS.viewNodes)} blocks.`,
      );
    }
    const scope = this.scopeInside(declaration, around);
    const read = (settings: ReadonlyMap<string, Applied>, within = scope): Properties =>
      new Properties(settings, within, this.evaluator);
    const own = read(overlaid(declaration.settings, fromCaller));
    const type = own.choice('blocktype', BLOCK_TYPES) ?? impliedType(own.settings);
    // A caller's style goes to the component's root, to lie under that block's own values.
    const style = type === 'component' ? undefined : this.style(own.text('style'), scope, 0);
    const triggers = [
      ...declarationsOf(style?.get('triggers')),
      ...declarationsOf(own.settings.get('triggers')),
    ];
    const state = runTriggers(triggers, style ? read(overlaid(style, [...own.settings])) : own);
    const settings =
      triggers.length > 0
        ? overlaid(
            state.settings,
            fromCaller.filter(([, { via }]) => via === 'trigger'),
          )
        : state.settings;

    const ownArgs =
      type !== 'component' && state.args && this.withArguments(scope.args, [...state.args], scope.args);
    const properties = read(settings, ownArgs ? { ...state.scope, args: ownArgs } : state.scope);
    if (type === 'style' || !isRendered(properties)) return undefined;
    const identity = { id: blockId(scope.route, declaration), declaration, properties };
    return type === 'component' ? this.call(identity, state.args, callers) : { ...identity, type, callers };
  }

  private call(
    caller: Identity,
    triggered: ReadonlyMap<string, Setting> | undefined,
    callers: readonly Identity[],
  ): Resolved | undefined {
    const { settings, scope } = caller.properties;
    const reference = toText(caller.properties.valueOf(componentReference(settings, callers.length > 0)));
    const definition = findDefinition(scope.levels, 'component', reference);
    const place = caller.declaration.source.file;
    // An argument that was left out may have been the name.
    if (reference === '') return undefined;
    if (!definition)
      throw new StudioError(
        'component/unknown',
        `There is no component ${quote(reference)}, which ${place} uses.`,
      );
    if (scope.depth >= LIMITS.nesting) {
      throw new StudioError(
        'component/cycle',
        `The component ${quote(reference)} includes itself, or lies deeper than the limit of ${LIMITS.nesting}, in ${place}.`,
      );
    }

    const given = this.argumentsFrom(
      settings.get('componentoptions.vars') ?? settings.get('vars'),
      scope.args,
    );
    const args = triggered ? this.withArguments(given, [...triggered], scope.args) : given;
    const outer = { args: scope.args };
    const handed = [...settings]
      .filter(([key]) => !NOT_FROM_CALLER.test(key))
      .map(([key, setting]) => [key, { via: 'caller', outer, ...setting }] as const);
    const inner = { ...scope, args, route: `${caller.id}>`, depth: scope.depth + 1 };
    return this.resolve(definition.declaration, inner, handed, [...callers, caller]);
  }

  private argumentsFrom(vars: Setting | undefined, outer: Arguments | undefined): Arguments {
    const byOuter = this.passed.get(vars) ?? new Map<Arguments | undefined, Arguments>();
    const args =
      byOuter.get(outer) ??
      this.withArguments(
        undefined,
        membersOf(vars).map((member) => [member.name.toLowerCase(), member]),
        outer,
      );
    this.passed.set(vars, byOuter.set(outer, args));
    return args;
  }

  private withArguments(base: Arguments | undefined, more: Entries, outer: Arguments | undefined): Arguments {
    const texts = more.map(
      ([name, { value }]) => [name, outer?.fill(toText(value)) ?? toText(value)] as const,
    );
    return new Arguments(new Map([...(base?.values ?? []), ...texts]));
  }

  private scopeInside(declaration: Declaration, around: Scope): Scope {
    const levels = levelsInside(declaration, around.levels);
    const own = membersOf(declaration.settings.get('vars'));
    if (own.length === 0) return levels === around.levels ? around : { ...around, levels };
    const filled = own.map((variable): [string, Setting] => {
      const { value } = variable;
      return [
        variable.name.toLowerCase(),
        typeof value === 'string' && around.args ? { ...variable, value: around.args.fill(value) } : variable,
      ];
    });
    return { ...around, levels, variables: new Map([...around.variables, ...filled]) };
  }

  /** A style may share its name with the one that it is based on, which then lies further up the search order. */
  private style(
    reference: string | undefined,
    { levels }: Pick<Scope, 'levels'>,
    depth: number,
  ): ReadonlyMap<string, Applied> | undefined {
    const found = reference === undefined ? undefined : findDefinition(levels, 'style', reference);
    if (!found || depth >= LIMITS.nesting) return undefined;
    const known = this.styles.get(found.declaration);
    if (known) return known;

    const baseName = literal(found.declaration, 'stylebasedon');
    const isNamesake = baseName !== undefined && findDefinition(levels, 'style', baseName) === found;
    const above = isNamesake
      ? levels.slice(levels.findIndex((level) => level.definitions.includes(found)) + 1)
      : levels;
    const own = [...found.declaration.settings].filter(([key]) => !NOT_FROM_STYLE.test(key));
    const merged = overlaid(
      this.style(baseName, { levels: above }, depth + 1) ?? new Map(),
      own.map(([key, setting]) => [key, { ...setting, via: 'style' }]),
    );
    this.styles.set(found.declaration, merged);
    return merged;
  }
}

function overlaid(under: ReadonlyMap<string, Applied>, over: Entries): ReadonlyMap<string, Applied> {
  if (over.length === 0) return under;
  const merged = new Map(under);
  for (const [key, setting] of over) merged.set(key, setting);
  return merged;
}
