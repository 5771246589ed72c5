import { ImagePlus, Type, X } from 'lucide';
import { useCallback, type ReactElement } from 'react';
import type { BrandAsset } from '../../../shared/brand/brand';
import { readBytes } from '../../document/assets';
import { call } from '../../platform/bridge';
import { bytesOf } from '../../platform/files';
import { DropZone } from '../../platform/ui/DropZone';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import { useLoaded } from '../../platform/ui/use-loaded';
import './fields.css';

const KINDS = {
  logo: { icon: ImagePlus, accept: 'image/*', invitation: 'Drop a picture' },
  font: { icon: Type, accept: '.ttf,.otf,.woff,.woff2', invitation: 'Drop a font' },
};

interface AssetFieldProps {
  kind: keyof typeof KINDS;
  label: string;
  asset: BrandAsset | undefined;
  /** Any open theme's handle, by which a logo is read from the asset store. */
  reader?: string;
  /** @param colors A logo's, the likeliest brand colour first. */
  onChange: (asset: BrandAsset | undefined, colors: readonly string[]) => void;
}

/** A brand's logo, or one of its fonts. */
export function AssetField({ kind, label, asset, reader, onChange }: AssetFieldProps): ReactElement {
  const { icon, accept, invitation } = KINDS[kind];
  const take = async ([file]: File[]): Promise<void> => {
    if (!file) return;
    const stored = await call('storeBrandAsset', { kind, name: file.name, bytes: await bytesOf(file) });
    onChange(stored.asset, stored.colors);
  };
  return (
    <div className="brand-asset" data-filled={asset ? true : undefined}>
      <DropZone
        label={`${asset ? 'Replace' : 'Choose'} the ${label.toLowerCase()}`}
        accept={accept}
        onFiles={take}
      >
        <span className="brand-asset-sign">
          {asset && reader !== undefined ? <Logo asset={asset} reader={reader} /> : <Icon of={icon} />}
        </span>
        <span className="brand-asset-text">
          <span>{label}</span>
          <span className="muted">{asset ? (asset.family ?? asset.path.split('/').at(-1)) : invitation}</span>
        </span>
      </DropZone>
      {asset && (
        <IconButton
          icon={X}
          className="small"
          label={`Remove the ${label.toLowerCase()}`}
          onClick={() => {
            onChange(undefined, []);
          }}
        />
      )}
    </div>
  );
}

function revoke(url: string): void {
  URL.revokeObjectURL(url);
}

function Logo({ asset: { file }, reader }: { asset: BrandAsset; reader: string }): ReactElement {
  const load = useCallback(
    async () => URL.createObjectURL(new Blob([await readBytes(reader, file)], { type: 'image/png' })),
    [reader, file],
  );
  const { value: url } = useLoaded(load, revoke);
  return url === undefined ? <Icon of={ImagePlus} /> : <img src={url} alt="" />;
}
