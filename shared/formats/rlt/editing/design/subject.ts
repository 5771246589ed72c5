import type { Size } from '../../../../scene/box';
import type { Fields } from '../../language/value';
import { Properties, type Applied } from '../../layout/properties';
import { overStyle, styleOf } from '../../layout/styles';
import { canonicalKey, type Declaration } from '../../project/declaration';
import type { Project } from '../../project/project';
import type { Use } from './uses';

/** The selected block. */
export interface Subject {
  project: Project;
  /** A block's type, or `column`. */
  type: string;
  declaration: Declaration;
  /** Of the chosen copy, with its triggers applied. */
  shown: Properties;
  /** The same before any trigger, which is what the pane edits. */
  base: Properties;
  /** What its style alone sets. */
  beneath: Properties;
  /** For a component block: the same of its component's root. */
  inner: Properties | undefined;
  uses: readonly Use[];
  /** Of the chosen copy's content, if it is in the picture. */
  size: Size | undefined;
  roots: Fields;
}

/** A setting, with the properties that evaluate it. */
export interface InForce {
  setting: Applied;
  properties: Properties;
  /** Names where it comes from, unless it is the block's own. */
  from?: string;
}

export function beforeTriggers(
  type: string,
  declaration: Declaration,
  { settings, scope, evaluator }: Properties,
  takesHanded = true,
): Pick<Subject, 'base' | 'beneath'> {
  const handed = [...settings].filter(([, { via }]) => takesHanded && via === 'caller');
  const own = new Map([...declaration.settings, ...handed]);
  const style =
    (type === 'component' ? undefined : styleOf(new Properties(own, scope, evaluator))) ??
    new Map<string, Applied>();
  return {
    base: new Properties(overStyle(style, own), scope, evaluator),
    beneath: new Properties(style, scope, evaluator),
  };
}

export function inForce({ base, inner }: Subject, path: string): InForce | undefined {
  const key = canonicalKey(path);
  const setting = base.settings.get(key);
  if (setting) {
    const from = setting.via === 'style' ? base.text('style') : setting.via && 'this use';
    return { setting, properties: base, from };
  }
  const inherited = inner?.settings.get(key);
  return (
    inner &&
    inherited && { setting: inherited, properties: inner, from: base.text('component') ?? 'its component' }
  );
}

/** Whether an edit changes the setting itself. A style or a component serves others too, so theirs are overridden. */
export function isEditable({ base }: Subject, found: InForce | undefined): found is InForce {
  return found?.properties === base && found.setting.via !== 'style';
}
