import { toText, type Fields, type Value } from '../language/value';
import { cycle, times } from './entities';
import type { League } from './league';

const INCIDENTS = [
  {
    offense: 'Causing a collision',
    details: 'Braked too late for the hairpin and hit the car ahead, which spun.',
    seconds: 5,
    points: 2,
  },
  {
    offense: 'Leaving the track',
    details: 'Cut the chicane and kept the place gained.',
    seconds: 3,
    points: 1,
  },
  {
    offense: 'Unsafe rejoin',
    details: 'Came back across the racing line in front of traffic.',
    seconds: 10,
    points: 3,
  },
];

function action(kind: 'Time' | 'Grid', amount: number, item: Fields, season: Fields): Fields {
  const value = kind === 'Time' ? `+${amount} sec.` : `${amount} pos.`;
  const description = kind === 'Time' ? 'Time penalty for the next race (sec.)' : 'Grid position drop';
  return {
    Type: kind === 'Time' ? 'TimePenaltyNextRace' : 'GridPositionDrop',
    TypeString: description,
    TypeAbbreviature: kind === 'Time' ? 'TP' : 'GD',
    TypeShortDescription: description,
    Value: amount,
    IsHaveValue: true,
    ValueDescription: value,
    FullValueOnlyDescription: value,
    FullTypeAndValueDescription: `${description}: ${value}`,
    Status: 'Applied',
    IsActive: true,
    IsApplied: true,
    IsCancelled: false,
    IsFailed: false,
    TargetSeason: season,
    TargetDriverSession: item.DriverSession,
    SeasonsArea: [season],
    SeasonsAreaStringUi: season.Name,
    IsHaveOnlyOneSeasonAreaUi: true,
    PenaltyItem: item,
    Driver: item.Driver,
  };
}

export function penalties({ plan, latest, season, reserves }: League): Fields[] {
  const results = latest.race?.results ?? [];
  return times(plan.isBare ? 1 : plan.retirements + 2, (index) => {
    const { offense, details, seconds, points } = cycle(INCIDENTS, index);
    const [{ seat, fields }, other] = [
      cycle(results, 4 + index * 3),
      cycle(results, 5 + index * 3).seat.driver,
    ];
    const verdict = `${seconds} seconds are added to the race time.`;
    const measures = {
      PenaltyPoints: points,
      PenaltySeconds: seconds,
      PenaltyPositions: 0,
      PenaltyWarnings: 0,
    };
    const item: Record<string, Value> = {
      PenaltyId: 41 + index,
      Driver: seat.driver,
      Team: seat.team,
      Car: seat.car,
      Issuer: reserves[0],
      Submitter: other,
      Season: season,
      Session: fields.Session,
      DriverSession: fields,
      Date: latest.event.Date,
      DateEvent: latest.event.Date,
      Offense: offense,
      Description: details,
      Details: details,
      Verdict: verdict,
      Decision: verdict,
      Lap: String(4 + index * 5),
      Turn: String(1 + index * 2),
      PenaltyOffense: {
        Position: index + 1,
        Paragraph: `4.${index + 1}`,
        Offense: offense,
        Description: details,
        ...measures,
        IsDisqualification: false,
        PenaltyActionType: 'TimePenaltyNextRace',
        PenaltyActionValue: seconds,
        PenaltyActionType2: 'GridPositionDrop',
        PenaltyActionValue2: points,
      },
      ...measures,
      ...Object.fromEntries(Object.entries(measures).map(([name, amount]) => [`${name}Overall`, amount])),
      IsDisqualified: false,
      IsDisqualifiedOverall: false,
      IsNoPunishment: false,
      IsCancelled: false,
      IsCreatedByUser: true,
      IsInnerPenalty: false,
      SameOffenseRepeatedCount: 0,
      DriversInvolved: [other, seat.driver],
      DriversInvolvedString: `${toText(other.Name)}, ${toText(seat.driver.Name)}`,
      IsHavePenaltyActions: true,
    };
    item.PenaltyActions = [
      index % 2 === 0 ? action('Grid', 3, item, season) : action('Time', seconds, item, season),
    ];
    return item;
  });
}

export function seasonPenalties(league: League): Fields {
  const items = penalties(league);
  const drivers = league.seats
    .slice(0, 2 * items.length + 2)
    .map(({ driver, team, car }, index, { length }) => {
      const [item, weight] = [cycle(items, index), length - index];
      return {
        Driver: driver,
        Team: team,
        Car: car,
        AllPenalties: [item],
        AllActions: item.PenaltyActions,
        PenaltyPointsActive: weight,
        PenaltyPointsOverall: weight + 2,
        PenaltyWarningsActive: index % 3,
        PenaltyWarningsOverall: (index % 3) + 1,
        PenaltySeconds: 5 * weight,
        PenaltyPositions: index % 2 === 0 ? 3 : 0,
        PenaltyIngameSeconds: 3 * (index % 4),
        PenaltyIngamePositions: 0,
        DisqualificationsOverall: 0,
        DisqualificationsStewardsOnly: 0,
        PenaltyActionsSum: weight,
        PenaltyActionsActiveSum: weight,
      };
    });
  return { Season: league.season, Drivers: drivers };
}
