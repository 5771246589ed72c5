// Each command is imported when it runs, so that `check` pays for no server, database or canvas.
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { existsSync, readdirSync } from 'node:fs';
import { version } from '../../package.json';
import { toFailure } from '../../shared/errors';
import { FILE_TYPE_IDS, FRAME_IDS, SCALE } from '../../shared/export/picture-options';
import { FORMATS } from '../../shared/formats/registry';
import { listOf } from '../../shared/wording';
import { isBrand } from '../brand/is-brand';
import { findHome } from '../workspace/locations';
import type { AuditOptions } from './audit';
import type { BrandOptions } from './brand';
import type { CatalogOptions } from './catalog-commands';
import { check } from './check';
import { EXIT, failureOutcome, print, type CommonOptions, type Outcome } from './output';
import type { PublishOptions } from './publish-commands';
import type { NewOptions, RenderFlags } from './theme-commands';
import type { ViewingOptions } from './viewing';

const CATALOG_PORT = 4199;
const PATH_HELP = 'a theme’s folder, its manifest file, an archive, or a repo’s URL';
const FORCE_HELP = 'replace files that this command did not write';
const CODE_HELP = 'a site’s two-factor code';
const TAKE_BRANDS = ['check', 'audit', 'render', 'pack', 'publish'];
const FORMAT_IDS = FORMATS.map(({ id }) => id).join(', ');

function numberIn(least: number, most: number, kind: 'whole number' | 'number'): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= least && value <= most && (kind === 'number' || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`Use a ${kind} from ${least} to ${most}.`);
  };
}

/** In any letter case. @param others More names for the choices. */
function oneOf(choices: readonly string[], others: Record<string, string>): (text: string) => string {
  return (text) => {
    const name = text.trim().toLowerCase();
    const choice = choices.find((each) => each === name || each === others[name]);
    if (choice !== undefined) return choice;
    throw new InvalidArgumentError(`Use ${listOf(choices, 'or')}.`);
  };
}

const program = new Command('theme-studio')
  .description('Design a theme, see it live on every screen, and publish it in one click.')
  .version(version)
  .option('--json', 'print one JSON value')
  .option('--format <format>', `skip detection: ${FORMAT_IDS}`)
  .configureHelp({ showGlobalOptions: true })
  .exitOverride();

/** Runs a command with its own options and the common ones, and prints its outcome or its failure. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- Commander cannot infer a command's options
function act<Options extends CommonOptions>(
  command: Command,
  run: (operands: string[], options: Options) => Promise<Outcome>,
  { alwaysJson = false } = {},
): void {
  command.action(async () => {
    const options = command.optsWithGlobals<Options>();
    const runAny = async (): Promise<Outcome> => {
      const { args } = command;
      if (!TAKE_BRANDS.includes(command.name()) || !args.some(isBrand)) return run(args, options);
      const isToGiven = command.getOptionValueSource('to') === 'cli';
      return (await import('./brand-commands')).onBrands(command.name(), args, options, run, isToGiven);
    };
    const outcome = await runAny().catch((error: unknown) =>
      failureOutcome(toFailure(error), command.args[0]),
    );
    print(outcome, alwaysJson || options.json === true);
  });
}

/** No command should read a theme that is half saved. */
async function settleSaves(): Promise<void> {
  const { journals } = findHome();
  if (!existsSync(journals) || readdirSync(journals).length === 0) return;
  for (const notice of await (await import('../workspace/journal')).settleJournals(journals))
    process.stderr.write(`${notice}\n`);
}

function themeCommand(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('<path>', PATH_HELP)
    .hook('preAction', settleSaves);
}

function repeatable(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

function withSubject(command: Command): Command {
  return command
    .option('--entry <name>', 'one of the theme’s entries, such as dark')
    .option('--document <root>', 'an app’s root.json, or its folder')
    .option('--layout <dir>', 'the folder of a lazysite layout')
    .option('--url <address>', 'the address that a repo is hosted at');
}

function withViewing(command: Command): Command {
  return withSubject(command)
    .option('--screen <WxH[@density]>', 'a screen’s size or name; may be repeated', repeatable)
    .option('--data <name-or-file>', 'a set of sample data, or a JSON, CSV or TSV file of your own')
    .option('--column <heading=name>', 'what a column of that CSV file is; may be repeated', repeatable)
    .option('--session <name>', 'the session of your own data to show, such as Sprint or 3/Race')
    .option('--preset <name>', 'one of the theme’s presets')
    .option('--option <name=value>', 'one of the theme’s options; may be repeated', repeatable)
    .option('--language <code>', 'such as en or ar')
    .option('--font-scale <factor>', 'scales all text', numberIn(0.5, 3, 'number'));
}

function withPort(command: Command, port: number): Command {
  return command.option('--port <number>', '0 picks a free one', numberIn(0, 65535, 'whole number'), port);
}

const studio = (): Promise<typeof import('./studio-commands')> => import('./studio-commands');
const themes = (): Promise<typeof import('./theme-commands')> => import('./theme-commands');
const publishing = (): Promise<typeof import('./publish-commands')> => import('./publish-commands');
const catalogs = (): Promise<typeof import('./catalog-commands')> => import('./catalog-commands');

act(program.argument('[path]', `opens the studio, on ${PATH_HELP}`), async ([path], options) =>
  (await studio()).open(path, options),
);

act<CommonOptions & { port: number }>(
  withPort(
    program.command('serve').description('serve the studio to a browser').argument('[path]', PATH_HELP),
    0,
  ),
  async ([path], options) => (await studio()).serve(path, options),
);

act<NewOptions>(
  program
    .command('new')
    .description('make a theme that passes check and can be published')
    .argument('<format>', FORMAT_IDS)
    .argument('<dir>', 'a new or empty folder')
    .hook('preAction', settleSaves)
    .option('--starter <name>', 'the starter to begin from')
    .option('--seed <color>', 'generate the palette from this colour')
    .option('--light', 'make that palette a light one'),
  async ([format = '', folder = ''], options) => (await themes()).create(format, folder, options),
);

act(
  withSubject(
    program
      .command('check')
      .hook('preAction', settleSaves)
      .description('list problems as file:line:column')
      .argument('<path...>', PATH_HELP),
  ),
  check,
);

act<ViewingOptions>(
  withViewing(themeCommand('resolve', 'print, as JSON, what the target will see')),
  async ([path = ''], options) => (await themes()).resolveTheme(path, options),
  { alwaysJson: true },
);

act<RenderFlags>(
  withViewing(themeCommand('render', 'write a picture for each view and screen'))
    .requiredOption('--out <dir>', 'where the pictures go')
    .option('--force', FORCE_HELP)
    .option('--view <name>', 'this view only; may be repeated', repeatable)
    .option('--type <type>', 'png (the default), jpeg or webp', oneOf(FILE_TYPE_IDS, { jpg: 'jpeg' }))
    .option('--scale <factor>', 'paint it this many times as large', (text) =>
      numberIn(SCALE.least, SCALE.most, 'number')(text.replace(/[x×]$/i, '')),
    )
    .option(
      '--frame <shape>',
      'square (1080x1080), portrait (1080x1350) or story (1080x1920), on the theme’s backdrop',
      oneOf(FRAME_IDS, { '1:1': 'square', '4:5': 'portrait', '9:16': 'story' }),
    ),
  async ([path = ''], options) => (await themes()).render(path, options),
);

act<AuditOptions>(
  withViewing(themeCommand('audit', 'measure contrast and fit; exit 1 while findings remain'))
    .option('--view <name>', 'this view only')
    .option('--fix', 'make the smallest changes that pass, to colours and to the wallpaper')
    .option(
      '--accept <colour>',
      'accept the finding on this colour, pointer or FILE:LINE; may be repeated',
      repeatable,
    )
    .option('--reason <text>', 'why it is accepted'),
  async ([path = ''], options) => (await import('./audit')).audit(path, options),
);

act<ViewingOptions & { to: string; out: string; role?: string[] }>(
  program
    .command('convert')
    .description('carry a palette to another format')
    .argument('<path>', 'a theme, CSS variables, design tokens, Figma variables or a Material theme')
    .requiredOption('--to <format>', `${FORMAT_IDS}, dtcg or css`)
    .requiredOption('--out <dir>', 'where the theme or the file goes')
    .option('--force', FORCE_HELP)
    .option('--entry <name>', 'dark, light, or the name of one of the source’s modes')
    .option('--role <role=name>', 'which of the source’s colours has a role; may be repeated', repeatable),
  async ([path = ''], options) => (await import('./convert')).convert(path, options),
);

act<ViewingOptions & { out: string; remote?: boolean }>(
  themeCommand('pack', 'write the target’s own bundle')
    .option('--remote', 'write the folder for a remote lazysite layout instead')
    .option('--layout <dir>', 'the folder of that layout')
    .requiredOption('--out <dir>', 'where the bundle goes')
    .option('--force', FORCE_HELP),
  async ([path = ''], options) => (await themes()).pack(path, options),
);

act<ViewingOptions & { out: string }>(
  withSubject(themeCommand('review', 'write one web page that shows a theme or a brand to a client'))
    .requiredOption('--out <file>', 'the page, ending in .html')
    .option('--force', FORCE_HELP)
    .option('--language <code>', 'this language only')
    .option('--data <name-or-file>', 'show this data, such as your own league, in place of the samples'),
  async ([path = ''], options) => (await import('./review')).review(path, options),
);

act<CommonOptions & { new?: boolean }>(
  themeCommand('id', 'print or set the id that catalogs and apps know a theme by')
    .argument('[id]', 'the id to give it')
    .option('--new', 'give it an id of its own, as a copy needs'),
  async ([path = '', id], options) => (await import('./id')).showOrSetId(path, id, options),
);

act<PublishOptions>(
  themeCommand('publish', 'check, pack, upload and verify')
    .option(
      '--to <name-or-url>',
      'local, i99dash, a catalog’s or a site’s URL with its secret in THEME_STUDIO_TOKEN, or a folder',
      'local',
    )
    .option('--key <file>', 'sign in with this ed25519 key; THEME_STUDIO_PASSPHRASE unlocks it')
    .option('--audit', 'refuse while legibility findings remain')
    .option(
      '--replace',
      'take the place of a theme that another folder published under this id, of a repo’s list, or of a former id in it',
    )
    .option('--beta', 'publish to the beta track')
    .option('--notes <text>', 'release notes')
    .option('--url <address>', 'the folder’s public address, to read a repo back from')
    .option('--code <digits>', CODE_HELP)
    .option('--dry-run', 'check and pack, but send nothing'),
  async ([path = ''], options) => (await publishing()).publish(path, options),
);

act<PublishOptions>(
  themeCommand('status', 'list the theme’s versions in a catalog: live, beta, waiting or rejected')
    .option(
      '--to <name-or-url>',
      'local, i99dash, or a catalog’s URL with its token in THEME_STUDIO_TOKEN',
      'local',
    )
    .option('--key <file>', 'sign in with this ed25519 key; THEME_STUDIO_PASSPHRASE unlocks it'),
  async ([path = ''], options) => (await import('./status')).status(path, options),
);

act<PublishOptions>(
  program
    .command('activate')
    .description('switch a lazysite to a theme that it has, such as the previous one')
    .argument('<name>')
    .requiredOption('--to <url>', 'the site, with USER:PASSWORD in THEME_STUDIO_TOKEN')
    .option('--code <digits>', CODE_HELP),
  async ([name = ''], options) => (await publishing()).activateOnSite(name, options),
);

act<CommonOptions & { out: string }>(
  program
    .command('schemas')
    .description('write the JSON Schemas, for other editors')
    .requiredOption('--out <dir>', 'the folder to write them in')
    .option('--force', FORCE_HELP),
  async (_operands, options) => (await import('./schemas')).writeSchemas(options),
);

const brand = program.command('brand').description('make a family of themes, and keep it in step');
const brands = (): Promise<typeof import('./brand')> => import('./brand');
const brandCommand = (name: string, description: string, folderHelp = 'the brand’s folder'): Command =>
  brand.command(name).description(description).argument('<dir>', folderHelp).hook('preAction', settleSaves);
const withAssets = (command: Command): Command =>
  command
    .option('--logo <file>', 'its logo, as any picture')
    .option('--font <file>', 'its font, as TTF, OTF, WOFF or WOFF2');

act<BrandOptions>(
  withAssets(
    brandCommand('new', 'make a brand and its themes', 'a new or empty folder')
      .requiredOption('--name <name>', 'the brand’s name')
      .requiredOption('--seed <color>', 'the brand’s colour'),
  ).option('--formats <list>', `separated by commas (default: ${FORMAT_IDS})`),
  async ([folder = ''], options) => (await brands()).newBrand(folder, options),
);

act<BrandOptions>(
  withAssets(
    brandCommand('apply', 'bring every theme in step with the brand').option(
      '--seed <color>',
      'a new colour for the brand',
    ),
  ),
  async ([folder = ''], options) => (await brands()).apply(folder, options),
);

act(
  brandCommand('add', 'add a theme where it lies, and bring it in step').argument('<theme>', 'its folder'),
  async ([folder = '', theme = '']) => (await brands()).add(folder, theme),
);

act(
  brandCommand('remove', 'take a theme out of the brand, and leave its folder').argument(
    '<theme>',
    'its folder',
  ),
  async ([folder = '', theme = '']) => (await brands()).remove(folder, theme),
);

const catalog = program.command('catalog').description('run a catalog');
const catalogCommand = (name: string, description: string): Command =>
  catalog
    .command(name)
    .description(description)
    .option('--data <dir>', 'the catalog’s folder (default: the local catalog’s)');

act<CatalogOptions & { port: number; host?: string; review?: boolean }>(
  withPort(catalogCommand('serve', 'run the catalog alone, and print its URL'), CATALOG_PORT)
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option('--review', 'hold each version until it is approved'),
  async (_operands, options) => (await catalogs()).serve(options),
);

act<CatalogOptions & { key?: string }>(
  catalogCommand('add-user', 'make a publisher, and print its token')
    .argument('<name>')
    .option('--key <file>', 'its ed25519 public key'),
  async ([name = ''], options) => (await catalogs()).addUser(name, options),
);

act<CatalogOptions>(
  catalogCommand('reset-token', 'end a publisher’s tokens, and print a new one').argument('<name>'),
  async ([name = ''], options) => (await catalogs()).resetToken(name, options),
);

act<CatalogOptions & { out?: string }>(
  catalogCommand('pending', 'list the versions that wait for review').option(
    '--out <dir>',
    'write their bundles there',
  ),
  async (_operands, options) => (await catalogs()).pending(options),
);

for (const [verdict, description, takesReason] of [
  ['approve', 'list a version that waits, or bring one back', false],
  ['reject', 'turn down a version that waits', true],
  ['withdraw', 'stop serving a version, or a whole theme', true],
  ['roll-back', 'make an earlier version the live one', false],
] as const) {
  const command = catalogCommand(verdict, description).argument('<id>').argument('[version]');
  act<CatalogOptions & { reason?: string }>(
    takesReason ? command.option('--reason <text>', 'shown to the publisher') : command,
    async ([id = '', release], options) => (await catalogs()).decide(verdict, id, release, options),
  );
}

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) throw error;
  if (error.exitCode === EXIT.done) return;
  // Commander has already said what is wrong, on standard error.
  const outcome = failureOutcome({ code: 'usage/arguments', message: error.message.replace(/^error: /, '') });
  print({ ...outcome, complaints: [] }, process.argv.includes('--json'));
});
