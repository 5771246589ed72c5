import type { Brightness } from '../../../shared/palette/roles';

/** "Acme Dark" gives "Acme Light", and so does "Acme". */
export function twinName(name: string, brightness: Brightness): string {
  const stem = name.replace(/[\s_–-]+(\((dark|light)\)|dark|light)$/i, '');
  return `${stem} ${brightness === 'dark' ? 'Dark' : 'Light'}`;
}
