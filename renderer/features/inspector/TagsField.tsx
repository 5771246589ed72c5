import { X } from 'lucide';
import { useState, type ReactElement } from 'react';
import type { TagsControl } from '../../../shared/formats/contract/controls';
import { slugify } from '../../../shared/wording';
import { useDocument } from '../../document/context';
import { setControl } from '../../document/edit';
import { Icon } from '../../platform/ui/Icon';
import { Block, type FieldProps } from './Field';

export function TagsField({ control }: FieldProps<TagsControl>): ReactElement {
  const doc = useDocument();
  const { value, most } = control;
  const [text, setText] = useState('');
  const isFull = value.length >= most;
  const set = (tags: readonly string[]): void => {
    setControl(doc, control, tags.length > 0 ? tags : undefined);
  };
  const add = (): void => {
    // Words with no Latin letters are added as typed, for the checker to explain.
    const added = text
      .split(',')
      .map((tag) => slugify(tag) || tag.trim())
      .filter((tag) => tag && !value.includes(tag));
    if (added.length > 0) set([...value, ...new Set(added)]);
    setText('');
  };
  return (
    <Block
      control={control}
      aside={
        <span className="muted">
          {value.length} of {most}
        </span>
      }
    >
      <div className="chips">
        {value.map((tag, index) => (
          <button
            key={index}
            type="button"
            className="chip"
            aria-label={`Remove the tag ${tag}`}
            onClick={() => {
              set(value.filter((_, other) => other !== index));
            }}
          >
            {tag} <Icon of={X} size={12} />
          </button>
        ))}
      </div>
      <input
        className="input"
        aria-label="Add a tag"
        placeholder={isFull ? 'Remove a tag to add another' : 'Add a tag'}
        readOnly={isFull}
        data-own-undo={text !== '' || undefined}
        value={text}
        onChange={(event) => {
          setText(event.target.value);
        }}
        onKeyDown={(event) => {
          if (event.key === 'Enter') add();
        }}
        onBlur={add}
      />
    </Block>
  );
}
