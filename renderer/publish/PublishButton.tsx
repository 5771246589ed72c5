import { ChevronDown, Upload } from 'lucide';
import type { ReactElement } from 'react';
import type { Format } from '../../shared/formats/format';
import { choiceFor, hintFor, runCommand } from '../commands/run';
import { Choices } from '../ui/Choices';
import { Icon } from '../ui/Icon';
import { destinationName, usePublish } from './publish-store';

export function PublishButton({ format }: { format: Format }): ReactElement {
  const url = usePublish((state) => state.url);
  const knownUrls = usePublish((state) => state.knownUrls);
  const destinations = [undefined, ...knownUrls].map((each) => ({
    id: each ?? 'local',
    label: destinationName(each),
    choose: () => {
      usePublish.setState({ url: each });
    },
  }));
  return (
    <div className="split-button">
      <button
        type="button"
        className="button primary"
        title={hintFor('publish')}
        onClick={() => {
          runCommand('publish');
        }}
      >
        <Icon of={Upload} /> Publish
      </button>
      <Choices
        label="Destination"
        className="button primary"
        button={<Icon of={ChevronDown} />}
        choices={[
          ...(format.listing ? destinations : []),
          choiceFor('chooseDestination'),
          ...(format.folderForm ? [choiceFor('exportFolder')] : []),
        ]}
        current={format.listing && (url ?? 'local')}
      />
    </div>
  );
}
