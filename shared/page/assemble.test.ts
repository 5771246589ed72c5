import { expect, test } from 'vitest';
import { filesOf } from '../../e2e/support/files.ts';
import { assemble, documentOf } from './assemble';

const FILES = new Map([
  ...filesOf({
    'assets/main.css':
      '@import "parts/a.css" print; @import "https://cdn.example/b.css"; p { background: url(../theme.json), url(/etc/passwd), url(file:///etc/passwd) }',
    'assets/parts/a.css':
      '@import "../main.css"; i { background: url("my dot.png?v=1"); content: "</style><script>" }',
    'theme.json': {},
  }),
  ['assets/parts/my dot.png', { kind: 'asset', path: 'assets/parts/my dot.png', bytes: 1 }],
]);
const assembled = (html, files = FILES) =>
  assemble(
    { html, url: 'https://site.invalid/', mount: { at: '/t/', folder: 'assets/' } },
    files,
    ({ path }) => `data:${path}`,
  );

test('the theme’s own files go into the page, and all else is listed', () => {
  const assembly = assembled(
    '<link rel=preconnect href="https://cdn.example"><link rel=stylesheet href="/t/main.css"><img src="/t/parts/my%20dot.png"><img src="/t/%2e%2e/theme.json">',
  );
  const html = documentOf(assembly);
  expect(html).toContain(
    '<style data-sheet="0">@import url("https://cdn.example/b.css") ;@media print { i { background: url("data:assets/parts/my dot.png"); content: "<\\/style><script>" }}',
  );
  expect(html).toContain('<img src="data:assets/parts/my dot.png"><img src="data:,">');
  expect(html).not.toMatch(/preconnect|passwd|theme\.json/);
  expect(assembly.omissions.map(({ url }) => url).sort()).toEqual([
    '../theme.json',
    '/etc/passwd',
    '/t/%2e%2e/theme.json',
    'file:///etc/passwd',
    'https://cdn.example/b.css',
  ]);
});

test('a change to a style leaves the rest of the page the same, so it needs no reload', () => {
  const [red, blue] = ['red', 'blue'].map((color) =>
    assembled(`<style>p{color:${color}}</style><!-- <style>x</style> --><p>`),
  );
  expect([red.sheets, blue.sheets]).toEqual([['p{color:red}'], ['p{color:blue}']]);
  expect(red.shell).toEqual(blue.shell);
});

test('imports that multiply end', () => {
  const files = filesOf(
    Object.fromEntries(
      Array.from({ length: 40 }, (_, index) => [
        `assets/${index}.css`,
        `@import "${index + 1}.css"; @import "${index + 1}.css"; a{}`,
      ]),
    ),
  );
  expect(documentOf(assembled('<link rel=stylesheet href="/t/0.css">', files)).length).toBeLessThan(5000);
});
