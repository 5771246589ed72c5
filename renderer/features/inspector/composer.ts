import { createContext } from 'react';
import type { PicturePlace } from '../../../shared/formats/contract/pictures';
import type { ThemeDocument } from '../../document/theme-document';

/** Opens the composer on a place. @returns True when the designer would rather use the dropped file as it is. */
export type Compose = (doc: ThemeDocument, place: PicturePlace, dropped?: File) => Promise<boolean>;

/** The app hands the composer, which is another feature, to the picture fields. */
export const ComposeContext = createContext<Compose | undefined>(undefined);
