import type { ReactElement } from 'react';
import {
  FILE_TYPE_IDS,
  FILE_TYPES,
  FRAME_IDS,
  FRAMES,
  type FileType,
  type PictureOptions,
} from '../../../shared/export/picture-options';
import { Segments } from '../../platform/ui/Segments';

const USUAL_SCALES = ['0.5×', '1×', '2×', '3×', '4×'];
const OWN_SIZE = 'Own size';
const TYPE_HINTS: Record<FileType, string> = {
  png: 'Exact. Without a frame, what is transparent stays so.',
  jpeg: 'Small, and opens anywhere. What is transparent is filled in.',
  webp: 'The smallest. Without a frame, what is transparent stays so.',
};

interface PictureFieldsProps {
  picture: PictureOptions;
  onChange: (picture: PictureOptions) => void;
}

export function PictureFields({ picture, onChange }: PictureFieldsProps): ReactElement {
  const { type = 'png', scale = 1, frame } = picture;
  return (
    <div className="export-fields">
      <h3>Frame</h3>
      <Segments
        label="Frame"
        options={[OWN_SIZE, ...FRAME_IDS.map((id) => FRAMES[id].label)]}
        value={frame ? FRAMES[frame].label : OWN_SIZE}
        onChange={(label) => {
          onChange({ ...picture, frame: FRAME_IDS.find((id) => FRAMES[id].label === label) });
        }}
      />
      <p className="muted">
        {frame
          ? `${FRAMES[frame].width} × ${FRAMES[frame].height} at 1×, on the theme’s backdrop.`
          : 'Each picture is as large as its view.'}
      </p>
      <h3>Scale</h3>
      <Segments
        label="Scale"
        options={USUAL_SCALES}
        value={`${scale}×`}
        onChange={(label) => {
          onChange({ ...picture, scale: parseFloat(label) });
        }}
      />
      <p className="muted">Text and shapes are painted at that size, and stay sharp.</p>
      <h3>File type</h3>
      <Segments
        label="File type"
        options={FILE_TYPE_IDS.map((id) => FILE_TYPES[id].label)}
        value={FILE_TYPES[type].label}
        onChange={(label) => {
          onChange({ ...picture, type: FILE_TYPE_IDS.find((id) => FILE_TYPES[id].label === label) });
        }}
      />
      <p className="muted">{TYPE_HINTS[type]}</p>
    </div>
  );
}
