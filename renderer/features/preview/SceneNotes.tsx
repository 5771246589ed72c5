import { ImageOff, Users } from 'lucide';
import type { ReactElement } from 'react';
import type { MissingPicture, Scene } from '../../../shared/scene/scene';
import { count } from '../../../shared/wording';
import { useDocument, useSelection } from '../../document/context';
import { Flyout } from '../../platform/ui/Flyout';
import { Icon } from '../../platform/ui/Icon';

/** Says whose names the sample data has, and which pictures the scene asks for in vain. */
export function SceneNotes({ scene }: { scene: Scene }): ReactElement | null {
  const doc = useDocument();
  // While a block is being edited, its own notes need the room over the picture.
  const isEditing = useSelection((state) => state.selection !== undefined);
  const dataNote = isEditing ? undefined : scene.dataNote;
  const { missingPictures = [] } = scene;
  if (!dataNote && missingPictures.length === 0) return null;
  return (
    <div className="scene-notes">
      {dataNote && (
        <p>
          <Icon of={Users} /> {dataNote.text}
          <button
            type="button"
            className="link"
            onClick={() => {
              doc.display.changeViewing({ data: dataNote.usual.data });
            }}
          >
            {dataNote.usual.label}
          </button>
        </p>
      )}
      {missingPictures.length > 0 && <MissingPictures pictures={missingPictures} />}
    </div>
  );
}

function MissingPictures({ pictures }: { pictures: readonly MissingPicture[] }): ReactElement {
  const doc = useDocument();
  const hasHole = pictures.some(({ hasFallback }) => !hasFallback);
  const button = (
    <>
      <Icon of={ImageOff} className={hasHole ? 'warning' : undefined} /> {count(pictures.length, 'picture')}{' '}
      not found
    </>
  );
  return (
    <Flyout label="Pictures not found" button={button} placement="bottom">
      <div className="missing-pictures">
        <p className="muted">
          With this data and these options, the view asks for files that the theme lacks.
        </p>
        <ul>
          {pictures.map(({ path, source, hasFallback }) => (
            <li key={path}>
              <button
                type="button"
                className="problem-link"
                onClick={() => {
                  doc.selection.select({ origin: 'problems', source });
                }}
              >
                <span>
                  {path}
                  <span className="problem-place">
                    {source.file}
                    {hasFallback && ' · its fallback is drawn'}
                  </span>
                </span>
              </button>
            </li>
          ))}
        </ul>
      </div>
    </Flyout>
  );
}
