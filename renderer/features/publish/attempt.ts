import type { Installation, Publication, PublishStep, SitePublication } from '../../../shared/bridge/api';
import type { Track } from '../../../shared/catalog';
import type { Failure } from '../../../shared/errors';
import type { Rendition } from '../../document/analysis';
import { ThemeDocument } from '../../document/theme-document';
import { Store } from '../../platform/store';

// The course of one publish.
export type Step = 'save' | PublishStep;

export type Outcome = Publication | Installation | SitePublication;

export interface Release {
  /** Written into the theme once the catalog has it. */
  version?: string;
  track?: Track;
  notes?: string;
  /** The designer has seen what changes, and need not be asked about it. */
  isReviewed?: boolean;
  /** The id of another theme, whose place the designer has agreed to take. */
  replaces?: string;
  /** An app's folder that has just been chosen. It is remembered once the install has worked. */
  folder?: string;
  /** The theme's own list takes the place of that folder's. */
  replacesList?: boolean;
  /** Its id is another publisher's. */
  needsNewId?: boolean;
}

export type Attempt =
  | { phase: 'running'; step: Step }
  /** `sent` is the theme as it went out. */
  | { phase: 'published'; publication: Outcome; sent: Rendition; release: Release }
  | { phase: 'failed'; failure: Failure; release: Release };

/** A save on the way may move on to a copy, which is then the document that is published. */
export type Progress = Store<{ doc: ThemeDocument; destination: string; attempt: Attempt }>;
