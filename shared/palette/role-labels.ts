import type { Role } from './roles';

/** What a designer calls each role, in the order of a list of them all. */
export const ROLE_LABELS: Record<Role, string> = {
  accent: 'Accent',
  onAccent: 'Text on accent',
  secondary: 'Secondary',
  background: 'Background',
  surfaceLow: 'Sunken',
  surfaceContainer: 'Cards',
  surfaceHigh: 'Raised',
  onSurface: 'Text',
  onSurfaceVariant: 'Muted text',
  outline: 'Outline',
  outlineVariant: 'Divider',
  error: 'Error',
  warning: 'Warning',
  success: 'Success',
  neutral: 'Neutral',
};

/** In the order in which a designer is asked for them. */
export const ROLES_BY_WEIGHT = [
  ...new Set<Role>([
    'background',
    'accent',
    'onSurface',
    'onSurfaceVariant',
    ...(Object.keys(ROLE_LABELS) as Role[]),
  ]),
];
