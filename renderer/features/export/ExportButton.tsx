import { ChevronDown, Download } from 'lucide';
import type { ReactElement } from 'react';
import { useDocument } from '../../document/context';
import { choiceFor, commandProps } from '../../platform/commands';
import { Choices } from '../../platform/ui/Choices';
import { Icon } from '../../platform/ui/Icon';

export function ExportButton(): ReactElement {
  const { format } = useDocument();
  return (
    <div className="split-button">
      <button type="button" className="button" {...commandProps('export')}>
        <Icon of={Download} /> <span className="wide-only">Export</span>
      </button>
      <Choices
        label="More exports"
        className="button"
        button={<Icon of={ChevronDown} />}
        choices={() => [
          choiceFor('exportViews'),
          choiceFor('exportView'),
          { ...choiceFor('export'), startsGroup: true },
          ...(format.folderForm ? [choiceFor('exportFolder')] : []),
        ]}
      />
    </div>
  );
}
