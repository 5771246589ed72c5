import { Fragment, useMemo, type ReactElement } from 'react';
import { formatHex } from '../../../shared/color/hex';
import { toCss } from '../../../shared/color/rgba';
import type { NamedColor } from '../../../shared/palette/carry';
import { ROLE_LABELS } from '../../../shared/palette/role-labels';
import type { Palette, Role } from '../../../shared/palette/roles';
import './roles.css';

interface RoleListProps {
  roles: readonly Role[];
  colors: readonly NamedColor[];
  /** What each role is painted in, where that need not be one of `colors`. */
  painted?: Palette;
  /** These wait for an answer, and show none. */
  open?: readonly Role[];
  /** What it is called to give a role none of the colours. */
  noneLabel: string;
  onChoose: (role: Role, name: string | null) => void;
}

const [OPEN, NONE] = ['open', 'none'];

/** Each role with the colour that has it, for the designer to change. */
export function RoleList({
  roles,
  colors,
  painted,
  open = [],
  noneLabel,
  onChoose,
}: RoleListProps): ReactElement {
  const distinct = useMemo(() => [...new Map(colors.map(({ name, color }) => [name, color]))], [colors]);
  const options = useMemo(
    () =>
      distinct.map(([name, color], index) => (
        <option key={name} value={index}>
          {name} · {formatHex(color, 'none')}
        </option>
      )),
    [distinct],
  );
  return (
    <div className="role-list" role="group" aria-label="Roles">
      {roles.map((role) => {
        const holder = colors.find((each) => each.role === role);
        const isOpen = open.includes(role);
        const color = isOpen ? undefined : (holder?.color ?? painted?.[role]);
        return (
          <Fragment key={role}>
            <span className="swatch checkered">{color && <span style={{ background: toCss(color) }} />}</span>
            <label htmlFor={`role-${role}`}>{ROLE_LABELS[role]}</label>
            <select
              id={`role-${role}`}
              className={`input ${holder || isOpen ? '' : 'muted'}`}
              aria-invalid={isOpen}
              value={holder ? distinct.findIndex(([name]) => name === holder.name) : isOpen ? OPEN : NONE}
              onChange={({ target }) => {
                onChoose(role, distinct[Number(target.value)]?.[0] ?? null);
              }}
            >
              {isOpen && (
                <option value={OPEN} disabled>
                  Choose…
                </option>
              )}
              <option value={NONE}>{noneLabel}</option>
              {options}
            </select>
          </Fragment>
        );
      })}
    </div>
  );
}
