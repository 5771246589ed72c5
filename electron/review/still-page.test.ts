import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stillPage } from './still-page';

const AWAY = 'https://away.example/a';
const REACHING = [
  `<script src="${AWAY}"></script>`,
  `<script>fetch("${AWAY}")</script>`,
  `<img src="${AWAY}" srcset="${AWAY} 2x" onerror="fetch('${AWAY}')">`,
  `<a href="${AWAY}" ping="${AWAY}">Link</a>`,
  `<link rel="preconnect" href="${AWAY}">`,
  `<meta http-equiv="refresh" content="0;url=${AWAY}">`,
  `<iframe src="${AWAY}"></iframe>`,
  `<object data="${AWAY}"></object>`,
  `<svg><image xlink:href="${AWAY}"/><rect fill="url(${AWAY}#a)"/></svg>`,
  `<noscript><img src="${AWAY}"></noscript>`,
  `<form action="${AWAY}"><button formaction="${AWAY}"></button></form>`,
  `<p style="background:url(${AWAY})">`,
  `<style>@import "${AWAY}"; p { background: image-set("${AWAY}" 1x) } /* ${AWAY} */</style>`,
  `<!-- ${AWAY} -->`,
];
const HARMLESS = ['<div>', '</div>', '<table>', '</table>', '<b>', '</p>', 'Words'];

it('leaves no address in a page, wherever it stands', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...REACHING, ...HARMLESS)), (parts) => {
      expect(stillPage(`<!doctype html><p>Kept${parts.join('')}`, 'light')).toMatch(
        /^(?!.*away\.example).*Kept/s,
      );
    }),
  );
});

it('settles the colour scheme, and gives paper the screen’s styles', () => {
  const page =
    '<style>@media screen and (prefers-color-scheme: dark){a{top:0}}@media print{.print{top:0}}</style>';
  expect(stillPage(page, 'dark')).toContain(
    '@media all and (min-width:0){a{top:0}}@media speech{.print{top:0}}',
  );
  expect(stillPage(page, 'light')).toContain('@media all and (max-width:0)');
});
