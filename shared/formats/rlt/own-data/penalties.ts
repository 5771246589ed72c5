// The penalties of the designer's league, as the three penalty render types see them.
import { grouped } from '../../../tables/tables';
import { sum } from '../data/standings';
import type { Fields } from '../language/value';
import { blankOf } from './blanks';
import { numberIn } from './columns';
import { orNull } from './entrants';
import type { OwnLeague } from './league';
import type { OwnRound } from './rounds';

/** The stewards' decisions. What the game gave counts only in the totals, as in the app. */
export function penaltiesIn({ entrants, season, rounds }: OwnLeague, round: OwnRound): Fields[] {
  const decided = ({ penalties }: OwnRound): OwnRound['penalties'] =>
    penalties.filter(({ row }) => !row.isInGame);
  const before = rounds.filter(({ number }) => number < round.number).flatMap(decided).length;
  return decided(round).map(({ row, session }, index) => {
    const own = entrants.seat(row.driver ?? '');
    const result = session?.results.find(({ seat }) => seat.driver === own.driver);
    const { driver, team, car } = result?.seat ?? own;
    const { offense = '', details = '', verdict = '' } = row;
    const measures = {
      PenaltySeconds: numberIn(row.seconds) ?? 0,
      PenaltyPositions: numberIn(row.places) ?? 0,
      PenaltyPoints: numberIn(row.points) ?? 0,
    };
    return {
      ...blankOf('penalty'),
      ...measures,
      ...Object.fromEntries(Object.entries(measures).map(([name, amount]) => [`${name}Overall`, amount])),
      PenaltyId: before + index + 1,
      Driver: driver,
      Team: orNull(team),
      Car: orNull(car),
      Season: season,
      Session: (session ?? round.vacant('Race')).fields,
      DriverSession: result?.fields,
      Date: round.event.Date,
      DateEvent: round.event.Date,
      Offense: offense,
      Description: details,
      Details: details,
      Verdict: verdict,
      Decision: verdict,
      Lap: row.lap ?? '',
      IsCreatedByUser: true,
    };
  });
}

export function seasonPenalties(league: OwnLeague): Fields {
  const items = grouped(
    league.rounds.flatMap((round) => penaltiesIn(league, round)),
    ({ Driver }) => Driver,
  );
  const results = grouped(
    league.rounds.flatMap(({ sessions }) => sessions.flatMap((session) => session.results)),
    ({ seat }) => seat.driver,
  );
  const drivers = Array.from(league.entrants.drivers.values(), (entrant) => {
    const { driver, team, car } = league.entrants.ownSeat(entrant);
    const own = items.get(driver) ?? [];
    const inResults = (field: string): number =>
      sum((results.get(driver) ?? []).map(({ fields }) => Number(fields[field])));
    // A result holds the totals of its penalties.
    const apart = (field: string): number =>
      sum(own.filter(({ DriverSession }) => !DriverSession).map((item) => Number(item[field])));
    const points = inResults('PenaltyPoints') + apart('PenaltyPoints');
    const totals = {
      PenaltyPointsActive: points,
      PenaltyPointsOverall: points,
      PenaltySeconds: inResults('PenaltyTimeStewards') + apart('PenaltySeconds'),
      PenaltyPositions: inResults('PenaltyPosStewards') + apart('PenaltyPositions'),
      PenaltyIngameSeconds: inResults('PenaltyTimeIngame'),
      PenaltyIngamePositions: inResults('PenaltyPosIngame'),
      DisqualificationsOverall: (results.get(driver) ?? []).filter(({ status }) => status === 'Dsq').length,
      DisqualificationsStewardsOnly: 0,
      PenaltyWarningsActive: 0,
      PenaltyWarningsOverall: 0,
      PenaltyActionsSum: 0,
      PenaltyActionsActiveSum: 0,
    };
    const row = {
      Driver: driver,
      Team: orNull(team),
      Car: orNull(car),
      AllPenalties: own,
      AllActions: [],
      ...totals,
    };
    return own.length > 0 || Object.values(totals).some(Boolean) ? [row] : [];
  });
  return {
    Season: league.season,
    Drivers: drivers.flat().sort((a, b) => b.PenaltyPointsActive - a.PenaltyPointsActive),
  };
}
