import { expect, test } from 'vitest';
import { readLogo } from './logo';

test('a logo’s colours are its own, however small, and not the blends along its edges', async () => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 120 120">
    <circle cx="60" cy="60" r="56" fill="#E8590C"/><path d="M28 84 60 28l32 56H76L60 56 44 84z" fill="#fff"/>
    <circle cx="60" cy="96" r="3" fill="#173A7A"/></svg>`;
  expect((await readLogo('logo.svg', Buffer.from(svg))).colors).toEqual(['#E8590C', '#173A7A', '#FFFFFF']);
});
