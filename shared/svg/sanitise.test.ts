import { expect, test } from 'vitest';
import { centre, RED, svgOf, themeWith } from '../../e2e/support/art';
import { drawn } from '../../e2e/support/themes';

test.each([
  ['ёж', '%D1%91%D0%B6'],
  ['a%41', 'a%41'],
])('a gradient called %s is found as #%s', async (id, link) => {
  const svg = svgOf(
    `<linearGradient id="${id}"><stop stop-color="#dc1e1e"/></linearGradient><rect width="16" height="16" fill="url(#${link})"/>`,
  );
  expect(centre((await drawn(themeWith({ 'a/any.svg': svg }), 'a')).bitmap)).toEqual(RED);
});
