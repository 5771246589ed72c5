import type { ThemeFiles } from '../../theme/files';

/** What a catalog's gallery says of a format's themes. */
export interface ShowcaseRules {
  /** For a format without `listing`, whose row says this already. */
  about?(bundle: ThemeFiles): About;
  install(offer: Offer): InstallGuide;
}

export interface About {
  description?: string;
  author?: string;
  /** A path in the bundle, like the pictures. */
  icon?: string;
  /** The cover first. */
  pictures?: readonly string[];
}

/** A theme as a catalog offers it. The addresses are those of a format with `hosting`. */
export interface Offer {
  id: string;
  importUrl?: string;
  themeUrls: readonly string[];
}

/** For someone who has the target, and perhaps not the studio. */
export interface InstallGuide {
  /** What to know before starting. */
  caveat?: string;
  /** `values` are the paths or addresses that the step needs, to be copied. */
  steps: readonly { text: string; values?: readonly string[] }[];
}
