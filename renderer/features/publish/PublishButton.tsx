import { ChevronDown, Upload } from 'lucide';
import type { ReactElement } from 'react';
import { useDocument } from '../../document/context';
import { ThemeDocument } from '../../document/theme-document';
import { choiceFor, hintFor, runCommand } from '../../platform/commands';
import { usePreferences } from '../../platform/preferences';
import { Button } from '../../platform/ui/Button';
import { Choices, type Choice } from '../../platform/ui/Choices';
import { Icon } from '../../platform/ui/Icon';
import {
  destinationName,
  destinationOf,
  knownCatalogs,
  OWN_DESTINATION,
  ownAddress,
  ownKind,
  rememberDestination,
  useDestination,
} from './destinations';
import { isAdded } from './remove-catalog';
import { signedDestination } from './sign-in';

function choicesFor(doc: ThemeDocument): Choice[] {
  const { format } = doc;
  const kind = ownKind(format);
  const destinations = [
    ...knownCatalogs(usePreferences.getState(), format),
    ...(ownAddress(doc) || destinationOf(doc) === OWN_DESTINATION ? [OWN_DESTINATION] : []),
  ];
  return [
    choiceFor('review'),
    choiceFor('changeId'),
    ...destinations.map((id, index) => ({
      id,
      label: destinationName(id, doc),
      startsGroup: index === 0,
      choose: () => {
        rememberDestination(doc, id);
      },
    })),
    { ...choiceFor('addCatalog'), startsGroup: true },
    ...(kind ? [{ ...choiceFor('publishToApp'), label: `Publish to ${kind}…` }] : []),
    ...(format.folderForm ? [choiceFor('exportFolder')] : []),
    ...(signedDestination(doc) ? [choiceFor('signOut')] : []),
    ...(isAdded(destinationOf(doc)) ? [choiceFor('removeCatalog')] : []),
  ];
}

export function PublishButton(): ReactElement {
  const doc = useDocument();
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
        choices={() => choicesFor(doc)}
        current={useDestination(doc)}
      />
    </div>
  );
}
