import { expect, test } from 'vitest';
import { manifest } from '../../../e2e/support/fixtures.ts';
import { fitCars } from './cars';
import { incompatibilities, isAtLeast } from './compatibility';

const fit = (values) => fitCars(manifest(values), { hostVersion: '3.1.0', bridgeVersion: '2.0.0' });

test.each([
  ['2.0', '2.0.0', true],
  ['2.10', '2.9', true],
  ['2.0.0-beta', '2', true],
  ['2.0.0', '2.0.0-rc.1', false],
  ['v2', '1', false],
  ['2.', '1', false],
  ['3', '2.0.x', false],
])('%s is at least %s: %s', (version, least, expected) => {
  expect(isAtLeast(version, least)).toBe(expected);
});

test('reasons come in the SDK’s order, and a newer schema is the only one', () => {
  const requires = {
    minBridge: '3',
    modernWebview: true,
    vehicleCapabilities: ['ac.get'],
    dilink: ['di5.0'],
  };
  const car = { dilinkFamily: 'di5.1', vehicleCapabilityBits: 0, vehicleCapabilities: ['ac.get'] };
  expect(incompatibilities(requires, car)).toEqual([
    'dilink_unsupported',
    'missing_vehicle_capabilities',
    'webview_too_old',
    'bridge_too_old',
  ]);
  expect(incompatibilities({ ...requires, schema: 2 }, car)).toEqual(['unsupported_requires_schema']);
});

test('a theme that paints the cluster fits the cars that can, and may fit one that is not established', () => {
  const lacks = ['Lacks surface.write.cluster.'];
  expect(fit({ '/requires/vehicleCapabilities': ['surface.write.cluster'] })).toMatchObject([
    { name: 'Leopard 8', verdict: 'fits' },
    { name: 'Leopard 5 Lidar', verdict: 'fits' },
    { name: 'Leopard 5', verdict: 'unfit', reasons: lacks },
    { name: 'Leopard 5 Ultra', verdict: 'unfit', reasons: lacks },
    { name: 'Song Plus', verdict: 'unfit', reasons: lacks },
    { name: 'Han L', verdict: 'unknown' },
  ]);
});

test('minHostVersion is judged against the app in the car', () => {
  expect(fit({ '/minHostVersion': '3.1' })[0].verdict).toBe('fits');
  expect(fit({ '/minHostVersion': '4.0' })[0].reasons).toEqual(['Needs app 4.0 or newer, not 3.1.0.']);
  expect(fit({ '/minHostVersion': 'latest' })[0].verdict).toBe('unknown');
});
