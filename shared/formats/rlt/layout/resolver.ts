import { StudioError } from '../../../errors';
import { LIMITS } from '../../../limits';
import { quote } from '../../../wording';
import { Arguments } from '../language/arguments';
import type { Evaluator } from '../language/evaluator';
import { sameText, toNumber, toText } from '../language/value';
import { BlockCounter, tooManyBlocks } from '../project/block-counter';
import {
  declarationsOf,
  membersOf,
  type Declaration,
  type Setting,
  type Settings,
} from '../project/declaration';
import { componentReference, hasDefinitions, levelsInside } from '../project/lookup';
import { byName } from '../project/variables';
import { mapChildren } from './children';
import { derived, Properties, type AppliedSettings, type Scope } from './properties';
import { merged, overlaid, overStyle, styleOf } from './styles';
import { mayChangeRendering, readTriggers, runTriggers, type Triggers } from './triggers';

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

/** A block with its style and triggers applied. A component block leads on to its component's root. */
export interface Resolved {
  type: BlockType;
  declaration: Declaration;
  properties: Properties;
  /** For a component's root: the block that it stands for. */
  caller: Resolved | undefined;
}

/** What a component block hands to its component. */
interface CallInputs {
  args: Arguments;
  /** Its own keys, which go onto the component's root. */
  settings: AppliedSettings | undefined;
  /** Those of them that its triggers set, which beat the root's own triggers. */
  triggered: AppliedSettings | undefined;
}

interface Call extends CallInputs {
  name: string;
  definition: Declaration | undefined;
}

export const NOT_FROM_CALLER =
  /^(blocktype|items|triggers|component|componentname|componentoptions\..*|components|styles|vars)$/;

/**
 * The same for every row that a template makes, but not for two calls of one component.
 * @param route The id of the component block that it lies in.
 */
export function blockId(route: string | undefined, { source }: Declaration): string {
  return `${route === undefined ? '' : `${route}>`}${source.file}#${source.pointer}`;
}

export function idOf({ declaration, properties }: Resolved): string {
  const { within } = properties.scope;
  return blockId(within && idOf(within), declaration);
}

/** The block itself, then the component blocks that it stands for, from the inside out. */
export function withCallers(block: Resolved): Resolved[] {
  return block.caller ? [block, ...withCallers(block.caller)] : [block];
}

/** Without a `BlockType`, a block's other keys say what it is. */
export function impliedType(settings: ReadonlyMap<string, Setting>): BlockType {
  return settings.has('component') ? 'component' : 'stack';
}

/**
 * An empty `RenderIf` is false. Text that is no condition at all, or an argument that was left out, leaves the
 * default, which real themes rely on.
 */
export function isRendered(properties: Properties): boolean {
  const setting = properties.settings.get('renderif');
  const written = setting?.value ?? true;
  if (
    written === true ||
    (written !== false && properties.flag('renderif')) ||
    properties.flag('renderforce')
  )
    return true;
  if (typeof written === 'string' && (setting?.outer ?? properties.scope).args?.leavesOut(written))
    return true;
  const text = written === false ? undefined : properties.text('renderif');
  return text !== undefined && toNumber(text) === undefined && !sameText(text, false);
}

export class Resolver {
  /** How many blocks there are so far. */
  count = 0;
  private readonly blockCounter = new BlockCounter();

  constructor(private readonly evaluator: Evaluator) {}

  add(blocks: number): void {
    this.count += blocks;
    if (this.count > LIMITS.viewNodes) throw tooManyBlocks();
  }

  /**
   * Refuses loops that pass the limit, in under half the time that building them takes, and keeps nothing.
   * What lies in tables is counted only as it is built.
   * @param before How many blocks there are ahead of this one.
   */
  countAhead(root: Declaration, around: Scope, before: number): void {
    const counter = new Resolver(this.evaluator);
    counter.add(before);
    const count = (declaration: Declaration, scope: Scope): void => {
      const resolved = counter.resolve(declaration, scope);
      if (resolved) mapChildren(resolved, count);
    };
    this.evaluator.uncounted(() => {
      count(root, around);
    });
  }

  /** Undefined for a block whose `RenderIf` is false. */
  resolve(declaration: Declaration, around: Scope, caller?: Resolved, call?: Call): Resolved | undefined {
    this.add(1);
    const own = call?.settings
      ? overlaid(this.evaluator, declaration.settings, call.settings)
      : declaration.settings;
    let properties = new Properties(own, scopeInside(declaration, around, this.evaluator), this.evaluator);
    const { type, settings, triggers } = properties.cached(styled);
    if (settings !== own) properties = new Properties(settings, properties.scope, this.evaluator);

    if (!isRendered(properties) && !mayChangeRendering(triggers, properties)) return undefined;

    const state = triggers.length > 0 ? runTriggers(triggers, properties) : undefined;
    if (state) {
      const { scope } = state;
      const args = type !== 'component' && state.args && withArguments(scope.args, state.args, scope.args);
      const final = call?.triggered
        ? overlaid(this.evaluator, state.settings, call.triggered)
        : state.settings;
      properties = new Properties(final, args ? { ...scope, args } : scope, this.evaluator);
    }
    if (type === 'style' || (state && !isRendered(properties))) return undefined;
    const resolved = { type, declaration, properties, caller };
    return type === 'component' ? this.call(resolved, state?.args) : resolved;
  }

  private call(caller: Resolved, triggered: ReadonlyMap<string, Setting> | undefined): Resolved | undefined {
    const { properties, declaration } = caller;
    const { scope } = properties;
    const call = properties.cached(caller.caller ? callInDefinition : callInBlock);
    // An argument that was left out may have been the name.
    if (call.name === '') return undefined;
    if (!call.definition) {
      throw new StudioError(
        'component/unknown',
        `There is no component ${quote(call.name)}, which ${declaration.source.file} uses.`,
      );
    }
    if (scope.depth >= LIMITS.nesting) {
      const fault = `includes itself, or lies deeper than the limit of ${LIMITS.nesting}`;
      throw new StudioError(
        'component/cycle',
        `The component ${quote(call.name)} ${fault}, in ${declaration.source.file}.`,
      );
    }
    if (this.blockCounter.overflows(this.count, call.definition, scope.levels)) throw tooManyBlocks();
    const inner = derived(scope, scope.loop);
    inner.args = triggered ? withArguments(call.args, triggered, scope.args) : call.args;
    inner.within = caller;
    inner.depth++;
    return this.resolve(call.definition, inner, caller, call);
  }
}

function styled(block: Properties): { type: BlockType; settings: AppliedSettings; triggers: Triggers } {
  const { settings } = block;
  const type = block.choice('blocktype', BLOCK_TYPES) ?? impliedType(settings);
  // A caller's style goes to the component's root, to lie under that block's own values.
  const style = type === 'component' ? undefined : styleOf(block);
  const written = [...declarationsOf(style?.get('triggers')), ...declarationsOf(settings.get('triggers'))];
  const triggers = readTriggers(written, block);
  return { type, triggers, settings: style ? block.evaluator.memo.of(overStyle, style, settings) : settings };
}

const callInBlock = (caller: Properties): Call => callOf(caller, false);
const callInDefinition = (caller: Properties): Call => callOf(caller, true);

function callOf(caller: Properties, isDefinition: boolean): Call {
  const { settings, scope, evaluator } = caller;
  const name = toText(caller.valueOf(componentReference(settings, isDefinition)));
  return {
    name,
    definition: caller.definition('component', name)?.declaration,
    ...evaluator.memo.of(callInputsOf, settings, scope.args),
  };
}

function callInputsOf(settings: AppliedSettings, args: Arguments | undefined): CallInputs {
  const passed = membersOf(settings.get('componentoptions.vars') ?? settings.get('vars'));
  const outer = { args };
  const handed = [...settings]
    .filter(([key]) => !NOT_FROM_CALLER.test(key))
    .map(([key, setting]) => [key, { via: 'caller', outer, ...setting }] as const);
  const asSettings = (entries: typeof handed): AppliedSettings | undefined =>
    entries.length > 0 ? new Map(entries) : undefined;
  return {
    args: withArguments(undefined, byName(passed), args),
    settings: asSettings(handed),
    triggered: asSettings(handed.filter(([, { via }]) => via === 'trigger')),
  };
}

function withArguments(
  base: Arguments | undefined,
  more: ReadonlyMap<string, Setting>,
  outer: Arguments | undefined,
): Arguments {
  const texts = Array.from(
    more,
    ([name, { value }]) => [name, outer?.fill(toText(value)) ?? toText(value)] as const,
  );
  return new Arguments(new Map([...(base?.values ?? []), ...texts]));
}

/** Adds a block's own `Components`, `Styles` and `Vars`. Rows get the very same ones, so that cached results stay valid. */
function scopeInside(declaration: Declaration, around: Scope, { memo }: Evaluator): Scope {
  const { settings } = declaration;
  const vars = settings.get('vars');
  if (!vars && !hasDefinitions(declaration)) return around;
  const scope = derived(around, around.loop);
  scope.levels = memo.of(levelsInside, declaration, around.levels);
  if (vars) scope.variables = memo.of(merged, around.variables, memo.of(variablesIn, vars, around.args));
  return scope;
}

function variablesIn(vars: Setting, args: Arguments | undefined): Settings {
  return byName(
    membersOf(vars).map((variable) =>
      args && typeof variable.value === 'string'
        ? { ...variable, value: args.fill(variable.value) }
        : variable,
    ),
  );
}
