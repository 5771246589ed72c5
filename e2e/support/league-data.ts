// A made-up league, as the app exports it and as a spreadsheet has it.
const KITES = { name: 'Kite Works', primaryColor: '#12AB34' };
const HERONS = { name: 'Heron GP', primaryColor: '#AB1290' };

function entry(position, driverName, team, driverPoints, more = {}) {
  return {
    driverName,
    driverInfo: null,
    position,
    classificationPosition: position,
    status: 'Finished',
    driverPoints,
    team,
    stints: null,
    laps: null,
    ...more,
  };
}

const RACE = {
  sessionInfo: { sessionType: 'Race', raceType: 'Feature', sessionCaption: null, driversCount: 5 },
  raceDetails: { raceType: 'Feature', isMajorRace: true },
  drivers: [
    entry(1, 'Ilse Marrow', KITES, '25', {
      totalTime: '1:02:15.123',
      totalTimeMs: 3_735_123,
      gap: '0',
      gapMs: 0,
    }),
    entry(2, 'Tomás Quill', HERONS, '18.5', {
      totalTime: '1:02:20.357',
      totalTimeMs: 3_740_357,
      gap: '+5.234',
      gapMs: 5234,
    }),
    entry(3, 'Wren, Jr.', KITES, '15', { totalTimeMs: 3_800_623, gap: '+1:05.500', gapMs: 65_500 }),
    entry(4, 'Yuri Pell', HERONS, '12', { gap: '+1 lap' }),
    entry(5, 'Noor Vance', null, '0', { status: 'DNF' }),
  ],
};

function exported(exportType, body) {
  return {
    metadata: {
      formatVersion: 1,
      exportType,
      sourceApplication: 'Racing League Tools',
      leagueName: 'Harbour Cup',
    },
    season: { seasonName: 'Winter', totalRounds: 8, completedRounds: 3, isMulticlass: false },
    ...body,
  };
}

const EVENT = { round: 3, eventDate: '2030-06-23', track: { trackName: 'Lantern Bay', country: 'Norway' } };

export const SESSION_EXPORT = exported('Session', { event: EVENT, session: RACE });

const PLACE = '3,Lantern Bay,Norway,2030-06-23,Harbour Cup,Winter,8';
/** All that the session's export holds. */
export const SESSION_CSV = `position,driver,team,time,points,team colour,round,track,track country,date,league,season,rounds
1,Ilse Marrow,Kite Works,1:02:15.123,25,#12AB34,${PLACE}
2,Tomás Quill,Heron GP,1:02:20.357,18.5,#AB1290,${PLACE}
3,"Wren, Jr.",Kite Works,+1:05.500,15,#12AB34,${PLACE}
4,Yuri Pell,Heron GP,+1 lap,12,#AB1290,${PLACE}
5,Noor Vance,,DNF,0,,${PLACE}
`;

export const RESULTS_CSV = `position,driver,team,time,points
1,Ilse Marrow,Kite Works,1:02:15.123,25
2,Tomás Quill,Heron GP,+5.234,18.5
3,"Wren, Jr.",Kite Works,+1:05.500,15
4,Yuri Pell,Heron GP,+1 lap,12
5,Noor Vance,,DNF,0
`;

export const EVENT_EXPORT = exported('Event', {
  event: EVENT,
  sessions: [
    {
      sessionInfo: { sessionType: 'Qualification', sessionCaption: 'Shoot-out' },
      drivers: [
        entry(1, 'Yuri Pell', HERONS, null, { status: null, fastestLapTimeMs: 71_004 }),
        entry(2, 'Ilse Marrow', KITES, null, { status: null, fastestLapTime: '1:11.250' }),
      ],
    },
    {
      sessionInfo: { sessionType: 'Race', raceType: 'Sprint', sessionCaption: 'Dash' },
      raceDetails: { raceType: 'Sprint', isMajorRace: false },
      drivers: [entry(1, 'Tomás Quill', HERONS, '8'), entry(2, 'Yuri Pell', KITES, '7')],
    },
    {
      ...RACE,
      fastestLap: {
        lapTime: '1:14.260',
        lapTimeMs: 74_260,
        driverName: 'Ilse Marrow',
        lapNumber: 44,
        tyreCompound: 'Soft',
      },
      drivers: [
        {
          ...RACE.drivers[0],
          driverInfo: { nationality: 'Norway', raceNumber: 61, realName: 'Ilse K. Marrow' },
          gridPosition: 2,
          lapsCompleted: 48,
          stints: [
            { stintNumber: 1, tyreCompound: 'Medium', startLap: 1, endLap: 30, lapsCount: 30 },
            { stintNumber: 2, tyreCompound: 'Soft', startLap: 31, endLap: 48, lapsCount: 18 },
          ],
          ratings: { pace: { rating: '8.40' }, consistency: null },
          penalties: {
            inGamePenaltySeconds: 3,
            stewardPenaltySeconds: 4,
            totalPenaltyPoints: 1,
            stewardPenalties: [
              {
                offense: 'Blocking',
                action: 'Time Penalty',
                penaltySeconds: 4,
                penaltyPoints: 1,
                lapNumber: 7,
              },
            ],
          },
        },
        ...RACE.drivers.slice(1),
      ],
    },
  ],
});

function standing(position, driverName, team, points, places) {
  const events = places.map((place, index) => ({
    roundNumber: index + 1,
    eventName: ['Gull Point', 'Saltmarsh', 'Lantern Bay'][index],
    trackName: ['Gull Point', 'Saltmarsh', 'Lantern Bay'][index],
    eventDate: `2030-0${index + 4}-23`,
    races: [
      {
        sessionName: 'Race 1',
        position: place,
        pointsEarned: place && String(30 - 5 * place),
        status: place && 'Finished',
      },
    ],
    qualifications: null,
  }));
  return {
    driverName,
    position,
    points,
    positionChange: 2 - position,
    teamName: team.name,
    teamInfo: team,
    events,
  };
}

export const SEASON_EXPORT = exported('SeasonStatistics', {
  seasonStatistics: {
    status: { nextRoundName: 'Cinder Hill', nextRoundDate: '2030-07-21' },
    // The totals are not the sums, as where results are discarded.
    driverStandings: [
      standing(1, 'Yuri Pell', HERONS, '50.5', [1, 1, null]),
      standing(2, 'Ilse Marrow', KITES, '45', [2, 2, 1]),
    ],
    teamStandings: [
      { teamName: 'Kite Works', teamInfo: KITES, position: 1, points: '65', driverNames: ['Ilse Marrow'] },
      { teamName: 'Heron GP', teamInfo: HERONS, position: 2, points: '50.5', driverNames: ['Yuri Pell'] },
    ],
  },
});
