import { memberName } from '../../../shared/brand/member-name';
import type { OpenedMember } from '../../../shared/bridge/brand-api';
import type { FormatDesign } from '../../../shared/formats/contract/design';
import type { Format } from '../../../shared/formats/contract/format';
import { formatById } from '../../../shared/formats/registry';
import { changedPaths, indexFiles, sameReading, type ThemeFiles } from '../../../shared/theme/files';

export interface MemberTheme {
  handle: string;
  format: Format;
  design: FormatDesign;
  files: ThemeFiles;
}

export interface BrandMember extends Omit<OpenedMember, 'theme'> {
  theme?: MemberTheme;
  brandName: string;
}

/** Loads each member's format. What is unchanged keeps its identity, and with it all that was worked out from it. */
export async function loadMembers(
  opened: readonly OpenedMember[],
  before: readonly BrandMember[],
  brandName: string,
): Promise<readonly BrandMember[]> {
  const known = new Map(before.map((member) => [member.path, member]));
  const members = await Promise.all(
    opened.map((member) => loadMember({ ...member, brandName }, known.get(member.path))),
  );
  const isSame = members.length === before.length && members.every((each, index) => each === before[index]);
  return isSame ? before : members;
}

async function loadMember(
  member: OpenedMember & Pick<BrandMember, 'brandName'>,
  before: BrandMember | undefined,
): Promise<BrandMember> {
  const theme = member.theme && (await loadTheme(member.theme, before?.theme));
  const isSame =
    before?.theme === theme &&
    before?.folder === member.folder &&
    before.brandName === member.brandName &&
    before.brightness === member.brightness &&
    String(before.locks) === String(member.locks) &&
    before.failure?.message === member.failure?.message;
  return isSame ? before : { ...member, theme };
}

async function loadTheme(
  { handle, format: id, files: read }: NonNullable<OpenedMember['theme']>,
  before: MemberTheme | undefined,
): Promise<MemberTheme> {
  const files = indexFiles(
    read.map((file) => {
      const old = before?.files.get(file.path);
      return old && sameReading(old, file) ? old : file;
    }),
  );
  if (before?.handle === handle && changedPaths(before.files, files).length === 0) return before;
  const format = await formatById(id).load();
  return { handle, format, design: await format.loadDesign(), files };
}

/** The theme's own name, or else its folder's. */
export function nameOf({ path, theme, brandName }: BrandMember): string {
  const name = theme && memberName(theme.design, theme.format.identify(theme.files).name ?? '', brandName);
  return [name, path.split('/').at(-1)].find(Boolean) ?? path;
}
