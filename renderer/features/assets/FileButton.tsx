import { LoaderCircle, type IconNode } from 'lucide';
import { useRef, useState, type ReactElement } from 'react';
import { inBackground } from '../../platform/notices/notices';
import { Button } from '../../platform/ui/Button';
import { Icon } from '../../platform/ui/Icon';

interface FileButtonProps {
  icon: IconNode;
  label: string;
  takesSeveral?: boolean;
  onFiles: (first: File, ...others: File[]) => Promise<void>;
}

/** Opens the file dialog. */
export function FileButton({ icon, label, takesSeveral, onFiles }: FileButtonProps): ReactElement {
  const chooser = useRef<HTMLInputElement>(null);
  const [isBusy, setBusy] = useState(false);
  return (
    <>
      <Button className="small grow" aria-busy={isBusy} onPress={() => chooser.current?.click()}>
        {isBusy ? <Icon of={LoaderCircle} className="spinning" /> : <Icon of={icon} />} {label}
      </Button>
      <input
        ref={chooser}
        type="file"
        multiple={takesSeveral}
        hidden
        onChange={({ target }) => {
          const [first, ...others] = target.files ?? [];
          target.value = '';
          if (!first) return;
          setBusy(true);
          inBackground(
            onFiles(first, ...others).finally(() => {
              setBusy(false);
            }),
          );
        }}
      />
    </>
  );
}
