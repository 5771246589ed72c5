import { closestWord } from '../../../spelling';
import { quote } from '../../../wording';
import type { Schema } from '../../contract/schema';
import { Arguments, isDataName, placeholdersIn } from '../language/arguments';
import { toText } from '../language/value';
import type { Setting } from '../project/declaration';
import type { Project } from '../project/project';
import { BLOCK } from '../schemas/block';
import { schemaOfKey } from '../schemas/navigate';
import { VARYING, type Context } from './context';
import type { DefaultPictures } from './default-pictures';
import { folded, type ExpressionChecker } from './expressions';
import { checkFont, checkImage } from './references';
import type { Report } from './report';
import { checkLiteral } from './values';

/** The setting's text, with the component's arguments put in. */
export function filled({ value }: Setting, { call }: Context): string {
  const text = toText(value);
  if (!call) return text;
  return (
    call.args ?? new Arguments(new Map(placeholdersIn(text).map((name) => [name.toLowerCase(), VARYING])))
  ).fill(text);
}

/** Is told of each setting that names a picture or a font. */
export type AssetObserver = (kind: 'image' | 'font', setting: Setting, context: Context) => void;

/** Checks single values, each in its context. */
export class SettingChecker {
  constructor(
    private readonly project: Project,
    private readonly expressions: ExpressionChecker,
    private readonly report: Report,
    private readonly observeAsset?: AssetObserver,
    private readonly defaults?: DefaultPictures,
  ) {}

  /** @param isImage The block is an image, so its `Source` is a path. */
  check(setting: Setting, schema: Schema | undefined, context: Context, isImage = false): void {
    if (typeof setting.value === 'object') return;
    const { report } = this;
    const text = filled(setting, context);
    const constant = folded(text, context);
    const isSource = schema === BLOCK.properties?.Source;
    const meaning = isSource && (isImage || /\.(png|jpe?g)$/i.test(constant)) ? 'image' : schema?.format;
    if (meaning === 'image' || meaning === 'font') this.observeAsset?.(meaning, setting, context);
    const isComplete = this.checkArguments(setting, context, meaning === 'image');

    if (meaning === 'member') this.checkMember(text, setting, context);
    else this.expressions.check(text, setting, context);
    if (!isComplete || placeholdersIn(text).length > 0) return;

    if (
      meaning === 'image' &&
      constant.includes(VARYING) &&
      this.defaults?.check(text, constant, setting.source)
    )
      return;

    // A value that comes whole from a caller or a variable is wrong where it is written.
    const writers = [
      setting,
      ...(context.call?.passed ?? []),
      ...(/^\{[^{}]+\}$/.test(text)
        ? [context.variables.get(text.slice(1, -1).toLowerCase()) ?? setting]
        : []),
    ];
    const writer = writers.find(({ value }) => toText(value) === constant);
    const { source } = writer ?? setting;
    if (meaning === 'image') checkImage(constant, source, context.levels, report);
    else if (meaning === 'font') checkFont(constant, source, this.project, report);
    else if (constant.includes(VARYING) || !schema) return;
    else if (meaning !== 'key') checkLiteral(constant, schema, source, report, writer !== undefined);
    else if (!schemaOfKey(constant)) {
      report.unknown(
        'warning',
        'trigger/target',
        source,
        `A block has no key ${quote(constant)}, so this sets nothing.`,
        constant,
        blockKeys,
      );
    }
  }

  /** @returns Whether the caller passed every argument that the setting reads. */
  private checkArguments({ value, source }: Setting, { call }: Context, isImage: boolean): boolean {
    const [stray] = call ? [] : placeholdersIn(toText(value));
    if (stray !== undefined) {
      const message = `Only a component has arguments, so ${quote(`<${stray}>`)} stays plain text here.`;
      this.report.add('hint', 'component/stray-argument', source, message, { mark: { words: stray } });
    }
    if (!call?.args) return stray === undefined;
    const { values } = call.args;
    const missing = placeholdersIn(toText(value)).filter(
      (name) =>
        !values.has(name.toLowerCase()) && !(isDataName(name) && !toText(value).includes(`<${name}>`)),
    );
    for (const name of missing) {
      const slip = call.passed.find(
        (each) => values.has(each.name.toLowerCase()) && closestWord(each.name, [name]) !== undefined,
      );
      const loss = isImage ? ', so its image is lost' : '';
      const advice = slip && isImage ? ` Is ${quote(slip.name)} meant to be it?` : '';
      const message = `The component ${quote(call.name)} reads the argument ${quote(name)}, which is not passed${loss}.${advice}`;
      this.report.add(isImage ? 'warning' : 'hint', 'component/missing-argument', call.source, message);
    }
    return missing.length === 0;
  }

  /** A braced name here is a field of the item, unless a variable supplies the field's name. */
  private checkMember(text: string, setting: Setting, context: Context): void {
    const member = /^\{?([\w.]+)\}?$/.exec(text.trim())?.[1];
    if (member === undefined || context.variables.has(member.toLowerCase()))
      this.expressions.check(text, setting, context);
    else
      this.expressions.checkPath(
        ['Item', ...member.replace(/^item\./i, '').split('.')],
        setting.source,
        context,
      );
  }
}

export function blockKeys(schema = BLOCK, prefix = ''): string[] {
  return Object.entries(schema.properties ?? {}).flatMap(([key, inner]) => [
    prefix + key,
    ...blockKeys(inner, `${prefix}${key}.`),
  ]);
}
