import { inTurn, p95, ROUNDS, row } from './measure.mjs';
import { heaviestGraphic, manyTokens, starter } from './themes.mjs';
import { bareTypist, studioTypist } from './typist.mjs';

const PREVIEWS = {
  i99dash: { name: 'four car screens', screens: 4, limit: 2 },
  brookesia: { name: 'eight boards', screens: 8, limit: 3 },
  rlt: { name: 'the heaviest league graphic', screens: 1, limit: 3 },
};

/** Each theme has a window of its own, and they take turns with the bare one. */
async function typeInTurn(rounds, formats, themeOf) {
  const typists = [];
  for (const format of formats) typists.push(await studioTypist(await themeOf(format)));
  const bare = await bareTypist();
  const [bareLogs, ...logs] = await inTurn(
    rounds,
    [bare, ...typists].map((typist) => () => typist.takeTurn()),
  );
  return {
    bareKey: p95(bare.typingTimes(bareLogs)),
    runs: formats.map((format, index) => ({ format, typist: typists[index], logs: logs[index] })),
  };
}

export async function measureKeys(formats) {
  const { bareKey, runs } = await typeInTurn(ROUNDS, formats, (format) =>
    format === 'rlt' ? heaviestGraphic() : starter(format),
  );
  const rows = [];
  for (const { format, typist, logs } of runs) {
    rows.push(
      row(`Key to typed character, p95: ${format}`, 'ms', [p95(typist.typingTimes(logs)), bareKey], 1.5),
    );
    if (!PREVIEWS[format]) continue;
    const { name, screens, limit } = PREVIEWS[format];
    const times = await typist.previewTimes(logs, screens);
    rows.push(row(`Key to repainted preview, p95: ${name}`, 'ms', [p95(times), bareKey], limit));
  }
  return rows;
}

/** A stall is one long task, or a key that waits behind several. */
export async function measureStalls(formats) {
  const { bareKey, runs } = await typeInTurn(Math.ceil(ROUNDS * 0.6), formats, manyTokens);
  return runs.map(({ format, typist, logs }) => {
    const stall = Math.max(...typist.typingTimes(logs), ...logs.flatMap(({ longTasks }) => longTasks));
    return row(`Longest stall with 8,000 tokens: ${format}`, 'ms', [stall, bareKey], 5);
  });
}
