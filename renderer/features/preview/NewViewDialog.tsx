import { TriangleAlert } from 'lucide';
import { useMemo, useState, type ReactElement, type SubmitEvent } from 'react';
import { messageOf } from '../../../shared/errors';
import type { LayoutOptions } from '../../../shared/formats/contract/design';
import type {
  NewView,
  TemplateSize,
  ViewEditing,
  ViewTemplate,
} from '../../../shared/formats/contract/views';
import type { Scene } from '../../../shared/scene/scene';
import { withEdits } from '../../../shared/theme/edit';
import { SceneCanvas } from '../../canvas/SceneCanvas';
import { showDocumentDialog, useBuffers, useDocument, useLayoutOptions } from '../../document/context';
import { editFiles } from '../../document/edit';
import { showView } from '../../document/navigation';
import type { ThemeDocument } from '../../document/theme-document';
import { notify } from '../../platform/notices/notices';
import { Dialog } from '../../platform/ui/Dialog';
import { usePixelRatio } from '../../platform/ui/hooks';
import { Icon } from '../../platform/ui/Icon';
import { Segments } from '../../platform/ui/Segments';
import { Select } from '../../platform/ui/Select';
import './new-view.css';

/** The most room that a picture gets, in CSS pixels. */
const PICTURE = { width: 280, height: 280 };

/** Asks for a template, a size and a name, then adds the view and shows it. */
export async function addView(doc: ThemeDocument): Promise<void> {
  const { views: editing, gallery } = doc.design;
  const [size] = editing?.sizes ?? [];
  if (!editing || !size) {
    notify('The views of this theme are fixed, so it takes no new layout.');
    return;
  }
  const title = `New ${gallery?.noun.toLowerCase() ?? 'view'}`;
  const made = await showDocumentDialog<NewView>(doc, (close) => (
    <NewViewDialog title={title} editing={editing} firstSize={size} onClose={close} />
  ));
  if (!made || !editFiles(doc, made.edits)) return;
  showView(doc, made.view);
  doc.selection.select({ origin: 'outline', source: made.source });
}

interface NewViewDialogProps {
  title: string;
  editing: ViewEditing;
  firstSize: TemplateSize;
  onClose: (made?: NewView) => void;
}

function NewViewDialog({ title, editing, firstSize, onClose }: NewViewDialogProps): ReactElement {
  const files = useBuffers((state) => state.files);
  const options = useLayoutOptions();
  const templates = useMemo(() => editing.templates(files, options), [editing, files, options]);
  const [size, setSize] = useState(firstSize);
  const [index, setIndex] = useState(0);
  const [kind, setKind] = useState<string>();
  const [typed, setTyped] = useState<string>();
  const [fault, setFault] = useState<string>();

  const chosen = templates[index];
  const name = typed ?? chosen?.freeName(size) ?? '';
  const caveat = useMemo(() => chosen?.make(chosen.freeName(size), size, kind).caveat, [chosen, size, kind]);
  const cancel = (): void => {
    onClose();
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    try {
      onClose(chosen?.make(name, size, kind));
    } catch (error) {
      setFault(messageOf(error));
    }
  };

  return (
    <Dialog title={title} className="sheet new-view" onDismiss={cancel}>
      <form onSubmit={submit}>
        <div className="new-view-sizes">
          <Segments
            label="Size"
            options={editing.sizes.map(({ label }) => label)}
            value={size.label}
            onChange={(label) => {
              setSize(editing.sizes.find((each) => each.label === label) ?? size);
            }}
          />
          <span className="muted">
            {size.width} × {size.height}
          </span>
        </div>
        <div
          className="templates"
          role="radiogroup"
          aria-label="Template"
          data-wide={size.width > size.height || undefined}
          data-tall={size.height > 1.5 * size.width || undefined}
        >
          {templates.map((template, at) => (
            <label key={template.label}>
              <input
                type="radio"
                name="template"
                checked={at === index}
                autoFocus={at === 0}
                onChange={() => {
                  setIndex(at);
                  setKind(undefined);
                }}
              />
              <TemplatePicture template={template} size={size} kind={at === index ? kind : undefined} />
              {template.label}
            </label>
          ))}
        </div>
        <div className="new-view-fields">
          <label className="form-field">
            Name
            <input
              className="input"
              value={name}
              required
              autoComplete="off"
              onChange={({ target }) => {
                setTyped(target.value);
                setFault(undefined);
              }}
            />
          </label>
          {chosen && chosen.kinds.length > 1 && (
            <label className="form-field">
              Shows
              <Select
                label="Shows"
                options={chosen.kinds}
                value={kind ?? chosen.kinds[0]?.id ?? ''}
                onChange={setKind}
              />
            </label>
          )}
          <div className="dialog-actions">
            <button type="button" className="button" onClick={cancel}>
              Cancel
            </button>
            <button type="submit" className="button primary">
              Add
            </button>
          </div>
          {(fault ?? caveat) && (
            <p className={fault ? 'field-fault' : 'warning'} role="alert">
              {fault ?? caveat}
            </p>
          )}
        </div>
      </form>
    </Dialog>
  );
}

interface TemplatePictureProps {
  template: ViewTemplate;
  size: TemplateSize;
  kind: string | undefined;
}

function TemplatePicture({ template, size, kind }: TemplatePictureProps): ReactElement {
  const doc = useDocument();
  const options = useLayoutOptions();
  const ratio = usePixelRatio();
  const scene = useMemo(
    () => sceneOf(doc, { template, size, kind }, options),
    [doc, template, size, kind, options],
  );
  return (
    <span className="template-picture" aria-hidden>
      {scene ? (
        <SceneCanvas
          scene={scene}
          resolution={ratio * Math.min(PICTURE.width / scene.width, PICTURE.height / scene.height)}
          pictures={doc.pictures}
          files={doc.files}
          label={template.label}
        />
      ) : (
        <Icon of={TriangleAlert} size={24} className="warning" />
      )}
    </span>
  );
}

/** Undefined where something in the theme, such as variables that repeat each other, keeps it from being drawn. */
function sceneOf(
  { design, files }: ThemeDocument,
  { template, size, kind }: TemplatePictureProps,
  options: LayoutOptions,
): Scene | undefined {
  const [screen] = design.screens;
  try {
    const { edits, view } = template.make(template.freeName(size), size, kind);
    const preview = design.preview(withEdits(files, edits));
    return screen && !preview.page ? preview.layout(view, screen, options) : undefined;
  } catch {
    return undefined;
  }
}
