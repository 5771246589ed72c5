import { expect, test } from 'vitest';
import { parseMarkup } from './markup';

function sheetsIn(html: string): string[] {
  const { elements, sheetOf } = parseMarkup(html);
  return elements.filter(({ tagName }) => tagName === 'style').map(sheetOf);
}

test('stylesheets are read as the parser reads them, without being parsed', () => {
  const html = '<style media="print">a > b {}\r\n\0</style><p>Text</p><STYLE>/* <style> &amp; */</STYLE>';
  expect(parseMarkup(html).html).toBe('<style media="print"></style><p>Text</p><STYLE></STYLE>');
  expect(sheetsIn(html)).toEqual(['a > b {}\n\uFFFD', '/* <style> &amp; */']);
});

test.each([
  ['a comment', '<!-- <style> --><p>Text</p><style>a {}</style>', ['a {}']],
  ['a script', '<script>"<style>b {}</style>"</script><style>a {}</style>', ['a {}']],
  ['an attribute', '<style title="a>b">a {}</style>', ['a {}']],
  ['a drawing', '<svg><style>a &gt; b {}</style></svg>', ['a > b {}']],
  ['a template', '<template><style>b {}</style></template>', []],
  ['a spaced end tag', '<style>a {}</style ><style>b {}</style>', ['a {}', 'b {}']],
])('a page with a style tag in %s keeps all its text', (_, html, sheets) => {
  expect(parseMarkup(html).html).toBe(html);
  expect(sheetsIn(html)).toEqual(sheets);
});
