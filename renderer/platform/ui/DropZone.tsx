import { LoaderCircle } from 'lucide';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { takeOne, wereLeftOut } from '../dialogs/refusals';
import { inBackground, notify } from '../notices/notices';
import { Icon } from './Icon';

interface DropZoneProps {
  label: string;
  accept?: string;
  takesSeveral?: boolean;
  onFiles: (files: File[]) => Promise<void>;
  children: ReactNode;
}

/** Takes files by a drop, or by a click or key through the file dialog. */
export function DropZone({
  label,
  accept = 'image/*',
  takesSeveral,
  onFiles,
  children,
}: DropZoneProps): ReactElement {
  const chooser = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);
  const [isBusy, setBusy] = useState(false);
  const take = (list: FileList | null): void => {
    const files = Array.from(list ?? []);
    if (files.length === 0) return;
    if (isBusy) {
      notify(`Another file is still being read, so ${wereLeftOut(files.map(({ name }) => name))}.`, 'error');
      return;
    }
    setBusy(true);
    inBackground(
      (takesSeveral ? onFiles(files) : takeOne(files, accept, (file) => onFiles([file]))).finally(() => {
        setBusy(false);
      }),
    );
  };

  return (
    <>
      <button
        type="button"
        className="drop-zone"
        data-over={isOver || undefined}
        aria-label={label}
        aria-busy={isBusy}
        onClick={() => chooser.current?.click()}
        onDragOver={() => {
          setOver(true);
        }}
        onDragLeave={() => {
          setOver(false);
        }}
        onDrop={(event) => {
          // Tells the window, which would try to open the file as a theme, that the drop is dealt with.
          event.preventDefault();
          setOver(false);
          take(event.dataTransfer.files);
        }}
      >
        {isBusy ? (
          <>
            <Icon of={LoaderCircle} className="spinning" /> Reading…
          </>
        ) : (
          children
        )}
      </button>
      <input
        ref={chooser}
        type="file"
        accept={accept}
        multiple={takesSeveral}
        hidden
        onChange={({ target }) => {
          take(target.files);
          target.value = '';
        }}
      />
    </>
  );
}
