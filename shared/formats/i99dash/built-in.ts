// The app's own themes. A colour that a theme lacks is Midnight's, or Daylight's in a light theme.
import type { ColorToken, RadiusToken } from './tokens';

export interface BuiltInTheme {
  name: string;
  colors: Record<ColorToken, string>;
  shape: Record<RadiusToken, number>;
}

type Row = readonly [string, string, string, string, string, string, string, string, string, string];

function theme(name: string, row: Row, cardRadius: number, otherRadii: number): BuiltInTheme {
  const [background, surfaceLow, surfaceContainer, surfaceHigh, outline, outlineVariant, ...rest] = row;
  const [onSurface, onSurfaceVariant, accent, secondary] = rest;
  return {
    name,
    colors: {
      ...{ background, surfaceLow, surfaceContainer, surfaceHigh, outline, outlineVariant },
      ...{ onSurface, onSurfaceVariant, accent, secondary },
      ...{ error: '#E76F51', warning: '#F4A261', neutral: '#6A7088' },
    },
    shape: { cardRadius, buttonRadius: otherRadii, inputRadius: otherRadii },
  };
}

// prettier-ignore
export const BUILT_IN = {
  midnight: theme('Midnight', ['#07070D', '#0F1018', '#13141C', '#1A1C26', '#4B5064', '#24262F', '#F3F4F8', '#8A90A4', '#22D3A8', '#5B8CFF'], 24, 14),
  daylight: theme('Daylight', ['#F7F7FA', '#F1F2F5', '#FFFFFF', '#FAFAFC', '#8E92A2', '#E1E3E8', '#0B0C14', '#5B6170', '#22D3A8', '#5B8CFF'], 24, 14),
  neon: theme('Neon', ['#050507', '#0B0B12', '#111119', '#181826', '#6B5C8A', '#2A2438', '#F6F2FF', '#9B8FB8', '#FF2E97', '#22D3EE'], 16, 10),
  aurora: theme('Aurora', ['#06121A', '#0A1A24', '#0E2330', '#143040', '#3E6B7A', '#1C3A47', '#EAFBF6', '#8FB8B0', '#3DDC97', '#6AA0FF'], 20, 14),
};
