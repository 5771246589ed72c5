import { CircleCheck, CircleHelp, CircleX } from 'lucide';
import { useState, type ReactElement } from 'react';
import type { Targets } from '../../../shared/formats/contract/design';
import { count } from '../../../shared/wording';
import { useAnalysis } from '../../document/context';
import { Flyout } from '../../platform/ui/Flyout';
import { Icon } from '../../platform/ui/Icon';
import './targets.css';

const VERDICTS = {
  fits: { icon: CircleCheck, tone: 'good', word: 'fits' },
  unfit: { icon: CircleX, tone: 'error', word: 'does not fit' },
  unknown: { icon: CircleHelp, tone: 'warning', word: 'may fit' },
};

/** Which known devices the theme fits, and for the others why not. */
export function TargetsFlyout({ targets }: { targets: Targets }): ReactElement {
  const files = useAnalysis((state) => state.settled.files);
  const [assumed, setAssumed] = useState<Record<string, string>>({});
  const fits = targets.fit(files, assumed);
  const fitting = fits.filter(({ verdict }) => verdict === 'fits').length;
  const summary = `Fits ${fitting} of ${count(fits.length, targets.noun)}`;
  return (
    <Flyout
      label={summary}
      placement="top end"
      button={<span className={fitting < fits.length ? 'warning' : undefined}>{summary}</span>}
    >
      <ul className="targets">
        {fits.map(({ name, detail, verdict, reasons }) => (
          <li key={name}>
            <Icon of={VERDICTS[verdict].icon} className={VERDICTS[verdict].tone} />
            <span>
              {name} <span className="visually-hidden">{VERDICTS[verdict].word}</span>
            </span>
            <span className="muted">{detail}</span>
            {reasons.map((reason) => (
              <p key={reason} className="muted">
                {reason}
              </p>
            ))}
          </li>
        ))}
      </ul>
      <h3>Assuming</h3>
      {targets.assumptions.map(({ id, label, initial }) => (
        <label key={id} className="assumption">
          {label}
          <input
            className="input"
            value={assumed[id] ?? initial}
            onChange={(event) => {
              setAssumed({ ...assumed, [id]: event.target.value });
            }}
          />
        </label>
      ))}
    </Flyout>
  );
}
