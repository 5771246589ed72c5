import type { ReactElement, RefObject } from 'react';
import { Tooltip, TooltipTrigger } from 'react-aria-components';
import './fault-tip.css';

interface FaultTipProps {
  /** For the field's `aria-describedby`. */
  id: string;
  field: RefObject<HTMLElement | null>;
  fault: string | undefined;
}

/** Says why a field's text is not taken. It floats, so that no field moves while one is typed in. */
export function FaultTip({ id, field, fault }: FaultTipProps): ReactElement | null {
  if (fault === undefined) return null;
  return (
    <TooltipTrigger isOpen>
      <Tooltip className="fault-tip" triggerRef={field} placement="bottom" offset={5} containerPadding={8}>
        <span id={id} role="status">
          {fault}
        </span>
      </Tooltip>
    </TooltipTrigger>
  );
}

/** Marks the field whose `FaultTip` has this id. */
export function faultProps(
  id: string,
  fault: string | undefined,
): { 'aria-invalid'?: true; 'aria-describedby'?: string } {
  return fault === undefined ? {} : { 'aria-invalid': true, 'aria-describedby': id };
}
