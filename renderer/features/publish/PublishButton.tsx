import { ChevronDown, Upload } from 'lucide';
import type { ReactElement } from 'react';
import { usePreferences } from '../../platform/preferences';
import { choiceFor, hintFor, runCommand } from '../../platform/commands';
import type { Session } from '../../document/theme-store';
import { Button } from '../../platform/ui/Button';
import { Choices, type Choice } from '../../platform/ui/Choices';
import { Icon } from '../../platform/ui/Icon';
import {
  destinationName,
  knownCatalogs,
  OWN_DESTINATION,
  ownAddress,
  ownKind,
  rememberDestination,
  useDestination,
} from './destinations';
import { signedDestination } from './sign-in';

function choicesFor(session: Session): Choice[] {
  const { format } = session;
  const kind = ownKind(format);
  const destinations = [
    ...knownCatalogs(usePreferences.getState(), format),
    ...(ownAddress(session) ? [OWN_DESTINATION] : []),
  ];
  return [
    choiceFor('review'),
    ...destinations.map((id, index) => ({
      id,
      label: destinationName(id, session),
      startsGroup: index === 0,
      choose: () => {
        rememberDestination(id);
      },
    })),
    { ...choiceFor('addCatalog'), startsGroup: true },
    ...(kind ? [{ ...choiceFor('publishToApp'), label: `Publish to ${kind}…` }] : []),
    ...(format.folderForm ? [choiceFor('exportFolder')] : []),
    ...(signedDestination() ? [choiceFor('signOut')] : []),
  ];
}

export function PublishButton({ session }: { session: Session }): ReactElement {
  return (
    <div className="split-button">
      <Button
        isPrimary
        title={hintFor('publish')}
        onPress={() => {
          runCommand('publish');
        }}
      >
        <Icon of={Upload} /> Publish
      </Button>
      <Choices
        label="Destination"
        className="button primary"
        button={<Icon of={ChevronDown} />}
        choices={() => choicesFor(session)}
        current={useDestination(session)}
      />
    </div>
  );
}
