import { foldName } from '../../../theme/unicode-names';
import { declarationsOf, literal, literals, membersOf } from './declaration';
import { imageReference } from './lookup';
import type { Project } from './project';

/** Under `images/`. */
export const LOGO_FOLDERS = {
  Nation: 'flags',
  Team: 'logotypes/teams',
  Car: 'logotypes/cars',
  CarClass: 'logotypes/classes',
  Vendor: 'logotypes/vendors',
  Driver: 'driver_avatars',
  Track: 'logotypes/circuits',
  Championship: 'logotypes/championships',
  Season: 'logotypes/seasons',
  Event: 'logotypes/events',
  Game: 'logotypes/games',
} as const;
export type LogoCategory = keyof typeof LOGO_FOLDERS;

export const LOGO_VARIANTS = [
  'Default',
  'Alternative',
  'Dark',
  'Light',
  'Grayed',
  'Outline',
  'AlternativeDark',
  'AlternativeLight',
];

export interface LogoRequest {
  category: string;
  /** The unique id, then the display name. */
  names: readonly string[];
  /** In lower case; empty for the plain one. */
  variant: string;
  /** The sample's own picture, which stands in for those that the app ships. */
  fallback: string;
}

/** Fills in the logo and livery paths of league data from the theme's files, as the app does. */
export class Logotypes {
  /** The last logo that came out empty because the theme has no file for it and forbids the app's own. */
  lacked: string | undefined;
  private readonly folders = new Map<string, Map<string, string>>();

  constructor(private readonly project: Project) {}

  logo({ category, names, variant: asked, fallback }: LogoRequest): string {
    const { settings } = this.project.manifest ?? {};
    const is = (text: string | undefined, wanted: string): boolean =>
      text?.toLowerCase() === wanted.toLowerCase();
    const behaviours = declarationsOf(settings?.get('logotypebehaviours')).filter((each) =>
      is(literal(each, 'category'), category),
    );
    const preferred = behaviours.find((each) => is(literal(each, 'setvariantbydefault'), 'true'));
    const variant = asked || (literal(preferred, 'variant')?.toLowerCase() ?? 'default');
    const behaviour = behaviours.find((each) => is(literal(each, 'variant') ?? 'default', variant));

    const folder = Object.entries(LOGO_FOLDERS).find(([name]) => name === category)?.[1];
    const plain =
      this.find(folder, names, '') ?? (is(literal(behaviour, 'usefallbacksource'), 'false') ? '' : fallback);
    const noted = (path: string, suffix: string): string => {
      if (path === '' && fallback !== '' && folder) this.lacked = `${folder}/${names.at(-1) ?? ''}${suffix}`;
      return path;
    };
    if (variant === 'default') return noted(plain, '');
    const required = membersOf(settings?.get('requiredlogotypevariants')).find(({ name }) =>
      is(name, category),
    );
    const isLoaded = literals(required).some((name) => is(name, variant));
    const own = isLoaded ? this.find(folder, names, `__${variant}`) : undefined;
    return own ?? noted(is(literal(behaviour, 'usefallbackvariant'), 'false') ? '' : plain, `__${variant}`);
  }

  livery({ names, variant, fallback }: LogoRequest): string {
    if (literal(this.project.manifest, 'forceliveriesloading')?.toLowerCase() !== 'true') return '';
    return this.find('liveries', names, variant && `.${variant}`) ?? fallback;
  }

  private find(folder: string | undefined, names: readonly string[], suffix: string): string | undefined {
    const files = folder === undefined ? undefined : this.filesIn(folder);
    if (!files?.size) return undefined;
    const stems = names.map((name) => foldName(name).replace(/[<>:"/\\|?*]/g, ''));
    const candidates = stems.flatMap((stem) => [stem, stem.replace(/[. ]/g, '_')]);
    return candidates.map((stem) => files.get(stem + suffix)).find((path) => path !== undefined);
  }

  /** References by base name, from any depth. */
  private filesIn(folder: string): Map<string, string> {
    const known = this.folders.get(folder);
    if (known) return known;
    const inside = [...this.project.theme.images].filter(([key]) => key.startsWith(`${folder}/`));
    const files = new Map(
      inside.map(([key, file]) => [key.replace(/^.*\/|\.\w+$/g, ''), imageReference(file)]),
    );
    this.folders.set(folder, files);
    return files;
  }
}
