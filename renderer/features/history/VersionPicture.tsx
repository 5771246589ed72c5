import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Version } from '../../../shared/history';
import { ThemePicture } from '../../canvas/ThemePicture';
import { useDocument } from '../../document/context';
import { useVersion } from './versions';

const WIDTH = 88;

interface VersionPictureProps {
  version: Version;
}

/** Only the versions in sight are read and painted. */
export function VersionPicture(props: VersionPictureProps): ReactElement {
  const frame = useRef<HTMLSpanElement>(null);
  const [isInSight, setInSight] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      setInSight(entries.at(-1)?.isIntersecting ?? false);
    });
    if (frame.current) observer.observe(frame.current);
    return () => {
      observer.disconnect();
    };
  }, []);
  return (
    <span ref={frame} className="version-picture" aria-hidden>
      {isInSight && <Painted {...props} />}
    </span>
  );
}

function Painted({ version }: VersionPictureProps): ReactElement | undefined {
  const doc = useDocument();
  const files = useVersion(version).value?.files;
  return (
    files && <ThemePicture handle={doc.handle} format={doc.format.id} files={files} width={WIDTH} label="" />
  );
}
