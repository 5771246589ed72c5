// Invented stations, channels and apps.
import {
  BookOpen,
  Calculator,
  Camera,
  CloudSun,
  Coffee,
  Compass,
  Fuel,
  Gauge,
  ListChecks,
  Map,
  Music,
  Phone,
  PlugZap,
  Podcast,
  SquareParking,
  Timer,
} from 'lucide';
import type { Icon } from '../../../scene/icon-paths';

export const STATIONS = [
  ['Lantern Quay FM', 'NO', 'Jazz · 128 kbps'],
  ['Radio Saltmarsh', 'IE', 'Folk · 96 kbps'],
  ['Overpass 94', 'AE', 'Pop · 128 kbps'],
  ['Slow Orbit Radio', 'DE', 'Ambient · 192 kbps'],
  ['Amber Lanes', 'KZ', 'Talk · 64 kbps'],
  ['Last Ferry Classics', 'PT', 'Classical · 256 kbps'],
  ['Tunnel Light', 'JP', 'Electronic · 128 kbps'],
  ['Morning Toll News', 'EG', 'News · 64 kbps'],
] as const;

const CHANNEL_NAMES = ['Northquay', 'Saltmarsh', 'Overpass', 'Dune Road', 'Low Tide', 'Tollgate'];

export const CHANNELS = ['One', 'News', 'Sport', 'Nature', 'Cinema'].flatMap((kind, row) =>
  CHANNEL_NAMES.map((name, column) => ({
    name: `${name} ${kind}`,
    quality: (row + column) % 3 === 0 ? '720p' : '1080p',
  })),
);

export interface SampleApp {
  name: string;
  /** Without one, the app shows the name's initial. */
  icon?: { glyph: Icon; color: string };
}

const app = (name: string, glyph: Icon, color: string): SampleApp => ({ name, icon: { glyph, color } });

export const APPS: readonly SampleApp[] = [
  app('Wayquill', Map, '#3E7C59'),
  app('Tunewell', Music, '#A84A68'),
  { name: 'Logbook' },
  app('Ringlet', Phone, '#3D6FA8'),
  app('Talkpath', Podcast, '#77589E'),
  { name: 'Notes' },
  app('Skyglance', CloudSun, '#3A8296'),
  app('Dashlens', Camera, '#5B6270'),
  app('Pagefarer', BookOpen, '#9A6A35'),
  app('Northpin', Compass, '#4F7471'),
];

export const MINI_APPS = [
  app('Charge Spotter', PlugZap, '#3E7C59'),
  app('Kerb Clock', SquareParking, '#3D6FA8'),
  app('Trip Tally', Calculator, '#77589E'),
  app('Tyre Watch', Gauge, '#5B6270'),
  app('Rest Stop', Coffee, '#9A6A35'),
  app('Road Weather', CloudSun, '#3A8296'),
  app('Pump Prices', Fuel, '#A84A68'),
  app('Packing List', ListChecks, '#4F7471'),
  app('Break Timer', Timer, '#8C5A48'),
];
