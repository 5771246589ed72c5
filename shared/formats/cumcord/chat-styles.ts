// The mock's own look. It is coloured only through the variables, in rules of one class, so that a theme's rules win.
import { defaultsIn, LOOKS, ROOT_VARIABLES } from './variables';

function block(selector: string, variables: readonly (readonly [string, string])[]): string {
  return `${selector} { ${variables.map(([name, value]) => `${name}: ${value};`).join(' ')} }`;
}

export const CHAT_STYLES = `
${block(':root', Object.entries(ROOT_VARIABLES))}
${LOOKS.map((look) => block(`.theme-${look}`, defaultsIn(look))).join('\n')}
* { box-sizing: border-box; min-width: 0; }
html, body, #app-mount { height: 100%; margin: 0; overflow: hidden; }
body { font: 16px/1.375 var(--font-primary); color: var(--text-normal); background: var(--background-tertiary); }
h1, h2, h3, p { margin: 0; font-size: inherit; }
a { color: var(--text-link); text-decoration: none; }
code { padding: 2px 4px; font: 85% var(--font-code); background: var(--background-secondary); border-radius: 3px; }
svg { flex: none; width: 22px; height: 22px; fill: none; stroke: currentColor; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round; }
::-webkit-scrollbar { width: 8px; background: var(--scrollbar-auto-track); }
::-webkit-scrollbar-thumb { background: var(--scrollbar-auto-thumb); border-radius: 4px; }
.thin-31rlnD::-webkit-scrollbar { background: var(--scrollbar-thin-track); }
.thin-31rlnD::-webkit-scrollbar-thumb { background: var(--scrollbar-thin-thumb); }
#app-mount, .sidebar-1tnWFu, .container-1NXEtd, .chat-2ZfjoI, .chatContent-3KubbW { display: flex; flex-direction: column; }
.titleBar-1it3bQ { height: 22px; padding: 3px 10px; font: 700 12px/16px var(--font-display); color: var(--text-muted); }
.app-2CXKsg { position: relative; flex: 1; }
.bg-1QIAus, .layers-OrUESM, .layer-86YKbF { position: absolute; inset: 0; display: flex; }
.bg-1QIAus { background: var(--background-tertiary); }
.base-2jDfDU, .content-1SgpWY, .content-1jQy2l { display: flex; flex: 1; min-height: 0; }
.guilds-2JjMmN { flex: none; width: 72px; background: var(--background-tertiary); }
.scroller-3X7KbA { display: grid; gap: 8px; justify-content: center; padding-top: 4px; }
.wrapper-3kah-n { position: relative; }
.childWrapper-1j_1ub, .circleIconButton-1VxDrg { display: grid; place-items: center; width: 48px; height: 48px; color: var(--text-normal); background: var(--background-primary); border-radius: 50%; }
.mock-home { color: #fff; background: var(--brand-experiment); border-radius: 16px; }
.numberBadge-37OJ3S { position: absolute; right: -2px; bottom: -2px; padding: 0 5px; font-size: 12px; font-weight: 700; color: #fff; background: #d83c3e; border-radius: 8px; }
.sidebar-1tnWFu { flex: none; width: 240px; overflow: hidden; background: var(--background-secondary); border-radius: 8px 0 0; }
.container-1NXEtd, .chatContent-3KubbW { flex: 1; min-height: 0; }
.header-3OsQeK, .title-31SJ6t { z-index: 1; display: flex; flex: none; gap: 8px; align-items: center; height: 48px; padding: 0 16px; box-shadow: var(--elevation-low); }
.header-3OsQeK, .title-17SveM { font: 600 16px var(--font-display); color: var(--header-primary); white-space: nowrap; }
.thin-31rlnD { flex: 1; padding: 0 8px; overflow: auto; }
.mock-category, .membersGroup-2eiWxl { padding: 18px 8px 4px; font: 600 12px var(--font-display); color: var(--channels-default); text-transform: uppercase; }
.wrapper-NhbLHG { margin: 2px 0; color: var(--channels-default); }
.content-1gYQeQ, .layout-1qmrhw { display: flex; gap: 8px; align-items: center; padding: 6px 8px; border-radius: 4px; }
.content-1gYQeQ:hover, .layout-1qmrhw:hover { color: var(--interactive-hover); background: var(--background-modifier-hover); }
.content-1gYQeQ:active { background: var(--background-modifier-active); }
.modeSelected-3DmyhH, .modeUnread-3Cxepe { color: var(--interactive-active); }
:where(.modeSelected-3DmyhH) .content-1gYQeQ { background: var(--background-modifier-selected); }
.mock-muted { color: var(--interactive-muted); }
.icon-2W8DHg { width: 20px; color: var(--text-muted); }
.panels-3wFtMD { background: var(--background-secondary-alt); }
.container-YkUktl { display: flex; gap: 8px; align-items: center; height: 52px; padding: 0 10px; font-size: 14px; color: var(--interactive-normal); }
.mock-self { flex: 1; font-weight: 600; line-height: 1.2; color: var(--header-primary); }
.mock-note, .topic-11NuQZ { display: block; font-size: 12px; font-weight: 400; color: var(--header-secondary); }
.chat-2ZfjoI { flex: 1; background: var(--background-primary); }
.children-3xh0VB, .toolbar-3_r2xA { display: flex; gap: 12px; align-items: center; color: var(--interactive-normal); }
.children-3xh0VB { flex: 1; gap: 8px; }
.topic-11NuQZ { flex: 1; padding-left: 12px; overflow: hidden; font-size: 14px; text-overflow: ellipsis; white-space: nowrap; border-left: 1px solid var(--background-modifier-accent); }
.mock-search { width: 144px; padding: 2px 8px; font-size: 14px; color: var(--text-muted); background: var(--input-background); border-radius: 4px; }
.messagesWrapper-RpOMA3 { position: relative; display: flex; flex: 1; min-height: 0; }
.scroller-kQBbkU { display: flex; flex: 1; flex-direction: column-reverse; padding: 28px 0 20px; overflow: auto; }
.newMessagesBar-1hF-9G { position: absolute; inset: 0 16px auto; z-index: 1; padding: 3px 12px; font-size: 14px; color: #fff; background: var(--brand-experiment); border-radius: 0 0 8px 8px; }
.message-2CShn3 { position: relative; margin-top: 15px; padding: 2px 24px 2px 72px; }
.message-2CShn3:hover { background: var(--background-message-hover); }
.mentioned-Tre-dv { background: var(--background-mentioned); box-shadow: inset 2px 0 #faa81a; }
.mentioned-Tre-dv:hover { background: var(--background-mentioned-hover); }
.mock-face { display: grid; flex: none; place-items: center; width: 32px; height: 32px; font-weight: 600; color: #fff; border-radius: 50%; }
.avatar-2e8lTP { position: absolute; top: 4px; left: 16px; width: 40px; height: 40px; }
.username-h_Y3Us { font-weight: 600; color: var(--header-primary); }
.botTag-7aX5WZ { padding: 1px 5px; font-size: 10px; color: #fff; vertical-align: 2px; background: var(--brand-experiment); border-radius: 3px; }
.timestamp-p1Df1m { margin-left: 4px; font-size: 12px; font-weight: 400; color: var(--text-muted); }
.markup-eYLPri { color: var(--text-normal); }
.embedFull-1HGV2S { display: grid; gap: 6px; justify-items: start; max-width: 430px; margin-top: 6px; padding: 10px 14px 14px; font-size: 14px; background: var(--background-secondary); border-left: 4px solid var(--background-accent); border-radius: 4px; }
.mock-button { padding: 7px 16px; font: 500 14px var(--font-primary); color: #fff; background: var(--brand-experiment); border: 0; border-radius: 3px; }
.mock-button:hover { background: var(--brand-experiment-560); }
.mock-menu { position: absolute; top: -14px; right: 16px; display: flex; gap: 8px; padding: 4px 8px; color: var(--interactive-normal); background: var(--background-floating); border-radius: 4px; }
.form-3gdLxP { padding: 0 16px 22px; }
.scrollableContainer-15eg7h { display: flex; gap: 14px; padding: 11px 14px; color: var(--interactive-normal); background: var(--channeltextarea-background); border-radius: 8px; }
.slateTextArea-27tjG0 { flex: 1; color: var(--text-muted); }
.container-2o3qEW, .membersWrap-3NUR2t { display: flex; flex: none; width: 240px; }
.members-3WRCEx { color: var(--channels-default); background: var(--background-secondary); }
.mock-store { display: grid; place-content: center; grid-template-columns: minmax(0, 420px); height: 100%; padding: 20px; background: var(--background-primary); }
.mock-card { overflow: hidden; overflow-wrap: anywhere; background: var(--background-secondary); border-radius: 8px; }
.mock-picture { aspect-ratio: 16 / 9; display: grid; place-items: center; color: var(--text-muted); background: var(--background-tertiary) center / cover; }
.mock-card-text { display: grid; gap: 8px; padding: 16px; }
.mock-card-foot { display: flex; gap: 12px; align-items: center; justify-content: space-between; }
@media (max-width: 1000px) { .container-2o3qEW, .mock-search { display: none; } }
@media (max-width: 600px) { .guilds-2JjMmN, .sidebar-1tnWFu { display: none; } }
`;
