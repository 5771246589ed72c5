import { numberAt, stringAt, stringsAt, valueAt, type JsonValue } from '../../document/json-value';
import { listOf } from '../../wording';
import type { TargetFit } from '../contract/design';
import {
  incompatibilities,
  isAtLeast,
  missingCapabilities,
  parseVersion,
  type CarTarget,
  type Incompatibility,
  type Requirements,
} from './compatibility';

interface KnownCar extends CarTarget {
  name: string;
  vehicleCapabilityBits: number;
  /** The vendor's docs do not settle its capabilities; the bits leave out only what it surely lacks. */
  isUnsettled?: true;
}

const DILINK_50 = { dilinkFamily: 'di5.0', modernWebview: false };
const DILINK_51 = { dilinkFamily: 'di5.1', modernWebview: true };
const ALL_CAPABILITIES = 0xffff;
const PAINTS_CLUSTER = (1 << 4) | (1 << 9);

const CARS: readonly KnownCar[] = [
  { name: 'Leopard 8', ...DILINK_51, vehicleCapabilityBits: 65439 },
  { name: 'Leopard 5 Lidar', ...DILINK_51, vehicleCapabilityBits: 65471 },
  { name: 'Leopard 5', ...DILINK_50, vehicleCapabilityBits: 64751 },
  { name: 'Leopard 5 Ultra', ...DILINK_50, vehicleCapabilityBits: 64751 },
  {
    name: 'Song Plus',
    ...DILINK_50,
    vehicleCapabilityBits: ALL_CAPABILITIES & ~PAINTS_CLUSTER,
    isUnsettled: true,
  },
  { name: 'Han L', ...DILINK_51, vehicleCapabilityBits: ALL_CAPABILITIES, isUnsettled: true },
];

/** What is installed in a car, which no model fixes. */
export interface InstalledApp {
  hostVersion: string;
  bridgeVersion: string;
}

/** The newest app that is known to be in cars. */
export const KNOWN_APP: InstalledApp = { hostVersion: '3.22.0', bridgeVersion: '2.0.0' };

export function requirementsOf(manifest: JsonValue | undefined): Requirements {
  const dilink = stringsAt(manifest, '/requires/dilink');
  return {
    schema: numberAt(manifest, '/requires/schema'),
    dilink: dilink.length > 0 ? dilink : undefined,
    vehicleCapabilities: stringsAt(manifest, '/requires/vehicleCapabilities'),
    modernWebview: valueAt(manifest, '/requires/modernWebview') === true,
    minBridge: stringAt(manifest, '/requires/minBridge'),
  };
}

/** Whether some known car has the hardware, whatever app it runs. */
export function fitsSomeCar(requires: Requirements, how: 'surely' | 'perhaps'): boolean {
  const cars = CARS.filter(
    (car) => how === 'perhaps' || !car.isUnsettled || !requires.vehicleCapabilities?.length,
  );
  return cars.some((car) => incompatibilities({ ...requires, minBridge: undefined }, car).length === 0);
}

export function fitCars(manifest: JsonValue | undefined, app: InstalledApp): TargetFit[] {
  const requires = requirementsOf(manifest);
  const host = judgeHost(manifest, app.hostVersion);
  return CARS.map((known) => {
    const car = { ...known, bridgeVersion: app.bridgeVersion };
    const refusals = [
      ...incompatibilities(requires, car).map((reason) => explain(reason, requires, car)),
      ...host.refusals,
    ];
    const isOpen = car.isUnsettled && requires.vehicleCapabilities?.length;
    const doubts = [...(isOpen ? ['Its capabilities are not established.'] : []), ...host.doubts];
    const about = { name: car.name, detail: familyName(car.dilinkFamily) };
    if (refusals.length > 0) return { ...about, verdict: 'unfit', reasons: refusals };
    return { ...about, verdict: doubts.length > 0 ? 'unknown' : 'fits', reasons: doubts };
  });
}

function judgeHost(
  manifest: JsonValue | undefined,
  installed: string,
): { refusals: string[]; doubts: string[] } {
  const refusals: string[] = [];
  const doubts: string[] = [];
  const least = stringAt(manifest, '/minHostVersion');
  if (least && !parseVersion(least)) doubts.push(`minHostVersion "${least}" cannot be read as a version.`);
  else if (least && !isAtLeast(installed, least))
    refusals.push(`Needs app ${least} or newer, not ${installed}.`);
  if ((numberAt(manifest, '/spec/schema') ?? 1) > 1) refusals.push('Knows only spec.schema 1.');
  return { refusals, doubts };
}

function familyName(family: string): string {
  return family === 'unknown' ? 'an unrecognised system' : family.replace('di', 'DiLink ');
}

function explain(reason: Incompatibility, requires: Requirements, car: CarTarget): string {
  switch (reason) {
    case 'unsupported_requires_schema':
      return 'Knows only requires.schema 1.';
    case 'dilink_unsupported':
      return `The theme asks for ${listOf((requires.dilink ?? []).map(familyName), 'or')}.`;
    case 'missing_vehicle_capabilities':
      return `Lacks ${listOf(missingCapabilities(requires, car), 'and')}.`;
    case 'webview_too_old':
      return 'Has no modern WebView.';
    case 'bridge_too_old':
      return `Needs bridge ${requires.minBridge ?? ''} or newer, not ${car.bridgeVersion ?? ''}.`;
  }
}
