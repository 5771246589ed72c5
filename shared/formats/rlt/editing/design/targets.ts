// What a condition can set.
import type { JsonObject, JsonValue } from '../../../../document/json-value';
import { toNumber, toText } from '../../language/value';
import { canonicalKey } from '../../project/declaration';
import { BLOCK } from '../../schemas/block';
import { schemaOfKey } from '../../schemas/navigate';
import { colorOfVariable } from '../theme-panel';
import { argumentLook, argumentNames, passedArgument } from './arguments';
import { fontKey, KEYS, named } from './keys';
import { pathInWords } from './labels';
import { keyProperty, type Key, type Look } from './property';
import type { Subject } from './subject';

export interface Target {
  /** The setter's key that names it, and the name. */
  by: 'Property' | 'ComponentVar';
  name: string;
  look: Look;
}

const HIGHLIGHT = '#FFC400';

export function targetId({ by, name }: Pick<Target, 'by' | 'name'>): string {
  return `${by} ${canonicalKey(name)}`;
}

function keysOf({ type, project }: Subject): Key[] {
  const own: Record<string, Key[]> = {
    text: [KEYS.ink, KEYS.text, fontKey(project), KEYS.fontSize],
    image: [KEYS.tint, KEYS.picture],
    shape: [KEYS.fill],
  };
  const shared = [
    KEYS.background,
    KEYS.backgroundPicture,
    KEYS.tint,
    KEYS.opacity,
    KEYS.width,
    KEYS.height,
    KEYS.show,
  ];
  return [...new Set([...(own[type] ?? []), ...shared])];
}

/** The likeliest first. */
export function targetsOf(subject: Subject): Target[] {
  const names = subject.type === 'component' ? argumentNames(subject.base) : [];
  return [
    ...keysOf(subject).map((look): Target => ({ by: 'Property', name: look.paths[0] ?? '', look })),
    ...names.map((name): Target => ({ by: 'ComponentVar', name, look: argumentLook(subject, name) })),
  ];
}

/** One that a trigger names and the menu does not offer. */
export function otherTarget(by: Target['by'], name: string): Target {
  const schema = by === 'Property' ? schemaOfKey(name, BLOCK) : undefined;
  const label = pathInWords(name.replace(/^\w+Options\./i, ''));
  if (schema?.enum) return { by, name, look: { label, type: 'choice', options: named(schema.enum) } };
  const plain = schema?.type === 'number' || schema?.type === 'boolean' ? schema.type : 'text';
  const type = schema?.format === 'color' ? 'color' : schema?.format === 'image' ? 'picture' : plain;
  return { by, name, look: { label, type } };
}

/** What a new setter starts with: a colour that stands out, or else the value that the block has anyway. */
export function firstValue(subject: Subject, { by, name, look }: Target): JsonValue {
  const { base, size } = subject;
  if (look.type === 'color') {
    const accent = [...base.scope.variables.values()].find(colorOfVariable);
    return accent ? `{${accent.name}}` : HIGHLIGHT;
  }
  if (look.type === 'boolean') return by === 'ComponentVar' || !base.flag(canonicalKey(name), true);
  if (by === 'ComponentVar') return passedArgument(subject, name)?.value ?? '';
  const { result } = keyProperty(subject, { paths: [name], ...look });
  if (look.type === 'number')
    return toNumber(result) ?? Math.round((name === 'Width' ? size?.width : size?.height) ?? 0);
  return toText(base.settings.get(canonicalKey(name))?.value) || result;
}

export function setterFor(subject: Subject, target: Target): JsonObject {
  return { [target.by]: target.name, Value: firstValue(subject, target) };
}
