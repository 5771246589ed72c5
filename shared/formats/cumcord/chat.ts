// A chat window of our own, with the class names that themes of Cumcord's time select.
import { Bell, CirclePlus, Hash, MessageCircle, Mic, Pin, Plus, Reply, Settings, Smile, Users } from 'lucide';
import { isJsonArray, stringAt, type JsonObject } from '../../document/json-value';
import { BACKDROP, COUNTED, escapeHtml, STOCK } from '../../page/page';
import { iconPaths, type Icon } from '../../scene/icon-paths';
import { CHAT_STYLES } from './chat-styles';
import type { Look } from './variables';

const FACES: Readonly<Record<string, string>> = {
  Wren: '#c2527a',
  Moss: '#3f8f6b',
  Juniper: '#b9772b',
  Almanac: '#5b6fd6',
  Fern: '#7c5cc4',
  Pike: '#2f87a8',
};

function icon(shape: Icon, className = ''): string {
  return `<svg class="${className}" viewBox="0 0 24 24">${iconPaths(shape)
    .map((path) => `<path d="${path}"/>`)
    .join('')}</svg>`;
}

function face(name: string, className = ''): string {
  return `<div aria-hidden="true" class="mock-face ${className}" style="background: ${FACES[name] ?? ''}">${name.charAt(0)}</div>`;
}

function server(content: string, className = '', badge = ''): string {
  return `<div class="wrapper-3kah-n"><div class="childWrapper-1j_1ub ${className}">${content}</div>${badge && `<div class="numberBadge-37OJ3S">${badge}</div>`}</div>`;
}

function channel(name: string, mode = ''): string {
  return `<div class="wrapper-NhbLHG ${mode}" aria-disabled="${mode === 'mock-muted'}"><div class="content-1gYQeQ">${icon(Hash, 'icon-2W8DHg')}<div class="name-28HaxV">${name}</div></div></div>`;
}

function message(
  name: string,
  time: string,
  text: string,
  { className = '', tag = '', below = '' } = {},
): string {
  return `<div class="message-2CShn3 cozy-VmLDNB ${className}">${face(name, 'avatar-2e8lTP')}
    <h3><span class="username-h_Y3Us">${name}</span> ${tag}<span class="timestamp-p1Df1m">Today at ${time}</span></h3>
    <div class="markup-eYLPri messageContent-2t3eCI">${text}</div>${below}</div>`;
}

function members(group: string, names: readonly string[]): string {
  const rows = names.map(
    (name) => `<div class="member-2gU6Ar"><div class="layout-1qmrhw">${face(name)}${name}</div></div>`,
  );
  return `<h2 class="membersGroup-2eiWxl">${group} — ${names.length}</h2>${rows.join('')}`;
}

const EMBED = `<article class="embedFull-1HGV2S"><a href="#"><b>Meteor watch on the ridge</b></a>
  <p>Clear from 22:00, with the moon down by midnight. Bring a red torch.</p><button class="mock-button">I’ll be there</button></article>`;

const MESSAGES = [
  message('Moss', '18:12', 'The seedlings made it through the frost. All but the basil, of course.'),
  message('Juniper', '19:40', 'Finished the trail map! It is all on <a href="#">the notice board</a> now.'),
  message('Wren', '20:02', 'Lovely. Does anyone know what the sky will do tonight?'),
  message('Moss', '20:03', 'Try <code>/forecast ridge</code>, it was right last week.'),
  message('Almanac', '20:03', 'Here is what I found.', {
    tag: '<span class="botTag-7aX5WZ">BOT</span>',
    below: EMBED,
  }),
  message('Juniper', '20:07', '<a href="#">@Fern</a> can you bring the big flask?', {
    className: 'mentioned-Tre-dv',
    below: `<div class="mock-menu">${icon(Smile)}${icon(Reply)}</div>`,
  }),
  message('Fern', '20:09', 'Already filled. See you at the gate.'),
];

const WINDOW = `<div class="titleBar-1it3bQ">Chat</div>
<div class="app-2CXKsg"><div class="bg-1QIAus" ${BACKDROP}></div><div class="layers-OrUESM"><div class="layer-86YKbF baseLayer-W6S8cY">
<nav class="guilds-2JjMmN wrapper-1_HaEi"><div class="scroller-3X7KbA">
  ${server(icon(MessageCircle), 'mock-home')}${server('FC')}${server('Kn', '', '3')}${server('Bk')}<div class="circleIconButton-1VxDrg">${icon(Plus)}</div>
</div></nav>
<div class="base-2jDfDU"><div class="content-1SgpWY">
<div class="sidebar-1tnWFu">
  <nav class="container-1NXEtd"><header class="header-3OsQeK">Field Club</header><div class="thin-31rlnD">
    <h2 class="mock-category">Clubhouse</h2>${channel('welcome')}${channel('general', 'modeSelected-3DmyhH')}${channel('sightings', 'modeUnread-3Cxepe')}
    <h2 class="mock-category">Outings</h2>${channel('night-sky')}${channel('trail-maps')}${channel('lost-property', 'mock-muted')}
  </div></nav>
  <section class="panels-3wFtMD"><div class="container-YkUktl">${face('Fern')}<div class="mock-self">Fern<span class="mock-note">Online</span></div>${icon(Mic)}${icon(Settings)}</div></section>
</div>
<div class="chat-2ZfjoI">
  <section class="title-31SJ6t container-ZMc96U themed-Hp1KC_">
    <div class="children-3xh0VB">${icon(Hash, 'icon-2W8DHg')}<h1 class="title-17SveM">general</h1><div class="topic-11NuQZ">Walks, weather and whatever else</div></div>
    <div class="toolbar-3_r2xA">${icon(Bell)}${icon(Pin)}${icon(Users)}<div class="mock-search">Search</div></div>
  </section>
  <div class="content-1jQy2l">
    <main class="chatContent-3KubbW">
      <div class="messagesWrapper-RpOMA3"><div class="newMessagesBar-1hF-9G">3 new messages</div><div class="scroller-kQBbkU"><div>${MESSAGES.join('')}</div></div></div>
      <form class="form-3gdLxP"><div class="channelTextArea-1FufC0"><div class="scrollableContainer-15eg7h">${icon(CirclePlus)}<div class="slateTextArea-27tjG0">Message #general</div>${icon(Smile)}</div></div></form>
    </main>
    <div class="container-2o3qEW"><aside class="membersWrap-3NUR2t"><div class="members-3WRCEx thin-31rlnD">${members('Online', ['Almanac', 'Fern', 'Juniper', 'Moss', 'Wren'])}${members('Away', ['Pike'])}</div></aside></div>
  </div>
</div>
</div></div></div></div></div>`;

/** The theme goes last into the head, as the loader puts it. */
function documentFor(look: Look, body: string, theme = ''): string {
  return `<!doctype html><html lang="en" class="theme-${look} platform-win"><head><meta charset="utf-8"><title>Chat</title><style ${STOCK}="target">${CHAT_STYLES}</style>${theme}</head><body><div id="app-mount">${body}</div></body></html>`;
}

export function chatPage(look: Look): string {
  return documentFor(look, WINDOW, `<style ${COUNTED}></style>`);
}

/** As someone sees it who has not switched the theme on. */
export function cardPage(fields: JsonObject = {}): string {
  const [name, description, author, license] = ['name', 'description', 'author', 'license'].map((key) =>
    escapeHtml(stringAt(fields, `/${key}`) ?? ''),
  );
  const [picture] = isJsonArray(fields.media) ? fields.media : [fields.media];
  const style =
    typeof picture === 'string' ? escapeHtml(`background-image: url(${JSON.stringify(picture)})`) : '';
  return documentFor(
    'dark',
    `<div class="mock-store"><article class="mock-card"><div class="mock-picture" style="${style}">${style ? '' : 'No screenshot'}</div>
    <div class="mock-card-text"><h1 class="username-h_Y3Us">${name}</h1><p>${description}</p>
    <div class="mock-card-foot"><span class="mock-note">${[author && `by ${author}`, license].filter(Boolean).join(' · ')}</span><button class="mock-button">Install</button></div></div></article></div>`,
  );
}
