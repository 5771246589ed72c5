// Manifests that are valid, but probably do not do what their author meant.
import { formatHex, parseHex } from '../../color/hex';
import { isJsonObject, numberAt, stringAt, valueAt, type JsonValue } from '../../document/json-value';
import { childPointer, lastKey, type Pointer } from '../../document/pointer';
import type { Finding } from '../../theme/report';
import { quote } from '../../wording';
import { childSchema } from '../contract/schema';
import { intendedKey, renameTo, replaceWith, schemaAt } from '../contract/schema-findings';
import { fitsSomeCar, KNOWN_APP, requirementsOf } from './cars';
import { isAtLeast, parseVersion } from './compatibility';
import { opacityOf, readingFix } from './fixes';
import { schema } from './schema';
import { ANIMATED, COLOR_POINTERS, SURFACE_STYLE } from './tokens';

export function intentFindings(manifest: JsonValue): Finding[] {
  return [
    ...ignoredKeys(manifest, '', 'manifest/ignored-key', 'The catalog drops it.'),
    ...ignoredKeys(manifest, '/requires', 'requires/ignored-key', 'It keeps no car out.'),
    ...COLOR_POINTERS.flatMap((pointer) => alphaOrder(manifest, pointer)),
    ...unreadableVersion(manifest, '/minHostVersion', 'so cars may hide the theme'),
    ...unreadableVersion(manifest, '/requires/minBridge', 'so every car refuses the theme'),
    ...futureVersion(manifest, '/minHostVersion', 'app', KNOWN_APP.hostVersion),
    ...futureVersion(manifest, '/requires/minBridge', 'bridge', KNOWN_APP.bridgeVersion),
    ...unreachableCars(manifest),
    ...[SURFACE_STYLE, ANIMATED].flatMap((pointer) => refusedBySdk(manifest, pointer)),
  ];
}

function ignoredKeys(manifest: JsonValue, parent: Pointer, code: string, effect: string): Finding[] {
  const block = valueAt(manifest, parent);
  const blockSchema = schemaAt(schema, parent);
  if (!isJsonObject(block)) return [];
  return Object.keys(block)
    .filter((key) => key !== '$schema' && !childSchema(blockSchema, key))
    .map((key) => {
      const pointer = childPointer(parent, key);
      const meant = intendedKey(key, block, blockSchema);
      return {
        // Extra keys at the root are a common way to keep notes; in `requires` they are a gate left open.
        severity: meant || parent ? 'warning' : 'hint',
        code,
        pointer,
        mark: 'key',
        message: `The car does not know ${quote(key)}. ${meant ? `Did you mean ${quote(meant)}?` : effect}`,
        fixes: meant ? [renameTo(pointer, meant)] : [],
      };
    });
}

function alphaOrder(manifest: JsonValue, pointer: Pointer): Finding[] {
  const text = stringAt(manifest, pointer) ?? '';
  const [car, css] = [parseHex(text, 'first'), parseHex(text, 'last')];
  if (!car || !css || formatHex(car, 'first') === formatHex(css, 'first')) return [];
  const message = `The car reads alpha first, so this is ${formatHex({ ...car, alpha: 1 }, 'first')}, ${opacityOf(car)}. CSS and most design tools put alpha last.`;
  return [
    {
      severity: 'hint',
      code: 'color/alpha-first',
      pointer,
      message,
      fixes: [readingFix(pointer, css, 'last')],
    },
  ];
}

function unreadableVersion(manifest: JsonValue, pointer: Pointer, effect: string): Finding[] {
  const version = stringAt(manifest, pointer);
  if (!version || parseVersion(version)) return [];
  const digits = /^\D*(\d+([.,]\d+)*)\D*$/.exec(version)?.[1]?.replaceAll(',', '.');
  const message = `${quote(version)} cannot be read as a version, ${effect}. Write numbers and dots, like 3.1.0.`;
  const fixes = digits ? [replaceWith(pointer, digits)] : [];
  return [{ severity: 'warning', code: 'version/unreadable', pointer, message, fixes }];
}

function futureVersion(manifest: JsonValue, pointer: Pointer, part: string, known: string): Finding[] {
  const least = stringAt(manifest, pointer) ?? '';
  if (!parseVersion(least) || isAtLeast(known, least)) return [];
  const message = `No known car fits: the theme needs ${part} ${least}, and the newest known is ${known}.`;
  return [
    { severity: 'warning', code: 'car/none-fits', pointer, message, fixes: [replaceWith(pointer, known)] },
  ];
}

function unreachableCars(manifest: JsonValue): Finding[] {
  const newer = Object.entries({
    '/spec/schema': 'Cars know only revision 1, and would show their built-in theme instead.',
    '/requires/schema': 'Cars know only revision 1, and would all refuse the theme.',
  })
    .filter(([pointer]) => (numberAt(manifest, pointer) ?? 1) > 1)
    .map(([pointer, message]): Finding => {
      return {
        severity: 'warning',
        code: 'car/newer-schema',
        pointer,
        message,
        fixes: [replaceWith(pointer, 1)],
      };
    });
  const hardware = { ...requirementsOf(manifest), schema: 1 };
  if (fitsSomeCar(hardware, 'surely')) return newer;
  const message = fitsSomeCar(hardware, 'perhaps')
    ? 'No known car is sure to meet these requirements. The capabilities of those that might are not established.'
    : 'No known car meets all of these requirements together.';
  return [...newer, { severity: 'warning', code: 'car/none-fits', pointer: '/requires', message }];
}

function refusedBySdk(manifest: JsonValue, pointer: Pointer): Finding[] {
  if (valueAt(manifest, pointer) === undefined) return [];
  const key = quote(lastKey(pointer));
  const message = `The car’s app reads ${key}, and the studio’s catalog takes it, but the vendor’s SDK 7.1.1 refuses it.`;
  const fixes = [{ title: `Remove ${key}`, changes: [{ kind: 'remove', pointer }] } as const];
  return [{ severity: 'warning', code: 'car/sdk-refuses', pointer, message, fixes }];
}
