import { join } from 'node:path';
import { expect } from '@playwright/test';
import { pngOf, RED, themeWith } from '../support/art';
import { test } from '../support/studio';
import { snapshot } from '../support/themes';

test('neither a contact sheet nor an export can be saved over the theme', async ({ launch }) => {
  const theme = themeWith({ 'a/16.png': pngOf(16, RED) }, { name: 'art', scales: [1] });
  const before = snapshot(theme);
  const { page, button, dialog, menu, answerDialogs } = await launch({ theme });

  await answerDialogs(join(theme, 'theme.json'));
  await menu('More view options', 'Save contact sheet…');
  await expect(page.getByText(/theme\.json is one of the theme’s own files/)).toBeVisible();

  await button('Export…').click();
  await dialog.getByRole('radio', { name: 'Linux icon theme' }).check();
  await dialog.getByRole('textbox', { name: 'Save to' }).fill(theme);
  await button('Export').click();
  await expect(dialog).toContainText('the theme keeps its own files in art/');
  expect(snapshot(theme)).toEqual(before);
});
