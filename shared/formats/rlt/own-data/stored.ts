// Where a theme keeps the designer's league. No bundle takes it.
import { NOTES_FOLDER } from '../../../theme/files';

export const OWN_LEAGUE = 'own';
export const LEAGUE_NOTE = `${NOTES_FOLDER}league.json`;
export const LEAGUE_PICTURES = `${NOTES_FOLDER}league/`;
