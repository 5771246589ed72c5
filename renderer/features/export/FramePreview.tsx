import { ChevronLeft, ChevronRight, ImageOff, TriangleAlert } from 'lucide';
import { useMemo, type ReactElement } from 'react';
import { messageOf } from '../../../shared/errors';
import { exportedScene } from '../../../shared/export/framing';
import {
  pictureName,
  sizeRefusal,
  type PictureOptions,
  type RenderJob,
} from '../../../shared/export/picture-options';
import type { ScenePreview } from '../../../shared/formats/contract/design';
import type { Scene } from '../../../shared/scene/scene';
import { SceneCanvas } from '../../canvas/SceneCanvas';
import { useAnalysis, useDocument, useLayoutOptions } from '../../document/context';
import { usePixelRatio } from '../../platform/ui/hooks';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';

interface FramePreviewProps {
  preview: ScenePreview;
  jobs: readonly RenderJob[];
  /** The first job stands in for one that is not among them. */
  wanted: RenderJob | undefined;
  picture: PictureOptions;
  onTurn: (job: RenderJob | undefined) => void;
}

/** The most room that the picture gets, in CSS pixels. */
const ROOM = { width: 480, height: 420 };

/** One of the pictures as it will be exported, with its file's name and size. */
export function FramePreview({ preview, jobs, wanted, picture, onTurn }: FramePreviewProps): ReactElement {
  const { pictures } = useDocument();
  const files = useAnalysis((state) => state.settled.files);
  const shared = useLayoutOptions();
  // Its own options, or it would push the shown view out of the preview's memory.
  const options = useMemo(() => ({ ...shared }), [shared]);
  const ratio = usePixelRatio();
  const index = Math.max(0, wanted ? jobs.indexOf(wanted) : 0);
  const job = jobs[index];
  const { scene, fault } = useMemo((): { scene?: Scene; fault?: string } => {
    try {
      const laidOut = job && exportedScene({ preview, options }, job, picture);
      return { scene: laidOut, fault: laidOut && sizeRefusal(laidOut, picture.type)?.message };
    } catch (error) {
      return { fault: messageOf(error) };
    }
  }, [preview, options, job, picture]);
  const turn = (step: number) => (): void => {
    onTurn(jobs.at((index + step) % jobs.length));
  };

  return (
    <div className="export-preview">
      <div className="export-stage">
        {!job && (
          <p className="empty">
            <Icon of={ImageOff} size={24} /> Nothing is chosen for the export.
          </p>
        )}
        {job && fault !== undefined && (
          <p className="empty" role="alert">
            <Icon of={TriangleAlert} size={24} className="warning" /> {job.view.label} cannot be exported.{' '}
            {fault}
          </p>
        )}
        {job && scene && fault === undefined && (
          <SceneCanvas
            className="checkered"
            resolution={ratio * Math.min(ROOM.width / scene.width, ROOM.height / scene.height)}
            label={`${job.view.label} as it will be exported`}
            {...{ scene, pictures, files }}
          />
        )}
      </div>
      <div className="export-pager">
        <IconButton
          icon={ChevronLeft}
          label="Previous picture"
          disabled={jobs.length < 2}
          onClick={turn(-1)}
        />
        <p role="status">
          <bdi className="mono">{job && pictureName(job, picture)}</bdi>
          <span className="muted">
            {scene && `${scene.width} × ${scene.height} · `}
            {job && `${index + 1} of ${jobs.length}`}
          </span>
        </p>
        <IconButton icon={ChevronRight} label="Next picture" disabled={jobs.length < 2} onClick={turn(1)} />
      </div>
    </div>
  );
}
