import { Dialog } from '../ui/Dialog';
import { showDialog } from './dialogs';

export interface Question<Answer extends string> {
  title: string;
  message: string;
  /** Labels by answer. The last is the suggested one. */
  answers: Record<Answer, string>;
}

/** Resolves to undefined on Cancel. */
export function ask<Answer extends string>({
  title,
  message,
  answers,
}: Question<Answer>): Promise<Answer | undefined> {
  const choices = Object.keys(answers) as Answer[];
  return showDialog<Answer>((close) => (
    <Dialog
      title={title}
      onDismiss={() => {
        close();
      }}
    >
      <p className="dialog-text">{message}</p>
      <div className="dialog-actions">
        <button
          type="button"
          className="button"
          onClick={() => {
            close();
          }}
        >
          Cancel
        </button>
        {choices.map((answer) => {
          const isSuggested = answer === choices.at(-1);
          return (
            <button
              key={answer}
              type="button"
              className={isSuggested ? 'button primary' : 'button'}
              autoFocus={isSuggested}
              onClick={() => {
                close(answer);
              }}
            >
              {answers[answer]}
            </button>
          );
        })}
      </div>
    </Dialog>
  ));
}
