import { Component, ImageOff } from 'lucide';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { LibraryItem } from '../../../shared/formats/contract/assets';
import type { Scene } from '../../../shared/scene/scene';
import type { ThemeFile, ThemeFiles } from '../../../shared/theme/files';
import { AssetSample } from '../../canvas/AssetSample';
import { SceneCanvas } from '../../canvas/SceneCanvas';
import { useDocument } from '../../document/context';
import { usePixelRatio } from '../../platform/ui/hooks';
import { Icon } from '../../platform/ui/Icon';

/** The most room that a thumbnail gets, in CSS pixels. */
const THUMBNAIL = { width: 160, height: 64 };

interface LibrarySampleProps {
  item: LibraryItem;
  files: ThemeFiles;
  /** Of a component. */
  scene: Scene | undefined;
}

/** Loads nothing until it is scrolled into view, since a theme may have hundreds of large pictures. */
export function LibrarySample({
  item: { kind, name, source },
  files,
  scene,
}: LibrarySampleProps): ReactElement {
  const doc = useDocument();
  const ratio = usePixelRatio();
  const holder = useRef<HTMLSpanElement>(null);
  const [isInView, setInView] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      setInView(entries.at(-1)?.isIntersecting === true);
    });
    if (holder.current) observer.observe(holder.current);
    return () => {
      observer.disconnect();
    };
  }, []);

  const file = files.get(source.file);
  const shown = useMemo(() => (kind === 'picture' ? sceneOf(file) : scene), [kind, file, scene]);
  const sample = (): ReactElement => {
    if (kind === 'font' && file?.kind === 'asset') return <AssetSample theme={doc.handle} file={file} />;
    if (!shown) return <Icon of={kind === 'component' ? Component : ImageOff} size={20} />;
    const resolution = ratio * Math.min(THUMBNAIL.width / shown.width, THUMBNAIL.height / shown.height);
    return (
      <SceneCanvas scene={shown} resolution={resolution} pictures={doc.pictures} files={files} label={name} />
    );
  };
  return (
    <span ref={holder} className="library-sample" aria-hidden>
      {isInView && sample()}
    </span>
  );
}

function sceneOf(file: ThemeFile | undefined): Scene | undefined {
  const size = file?.kind === 'asset' ? file.picture?.size : undefined;
  if (!file || !size || size.width * size.height === 0) return undefined;
  const { path } = file;
  const image = {
    kind: 'image',
    box: { x: 0, y: 0, ...size },
    path,
    source: { file: path, pointer: '' },
  } as const;
  return { ...size, density: 1, isTransparent: true, nodes: [image] };
}
