import { blockSvg, pngOf, RED, themeWith } from '../support/art';
import { seriousFaults } from '../support/axe';
import { artstack } from '../support/cli';
import { tempFolder, writeFiles } from '../support/files';
import { expect, test } from '../support/studio';

for (const appearance of ['Light', 'Dark']) {
  test(`axe finds nothing serious in any view or dialog, in ${appearance.toLowerCase()}`, async ({
    launch,
  }) => {
    const theme = themeWith(
      {
        'wxART_ADD_BOOKMARK/any.svg': blockSvg('currentColor'),
        'wxART_CUT/16.png': pngOf(16, RED),
      },
      { layers: [{ kind: 'icon-theme', name: 'Tango' }], scales: [1, 1.5] },
    );
    artstack(['diff', theme, '--approve', '--id', 'wxART_CUT']);
    writeFiles(theme, { 'art/wxART_CUT/24.png': pngOf(24, RED) });
    const { page, button, tab, cell, answerDialogs, settled, dialog } = await launch();
    await page.getByRole('radio', { name: appearance }).check();
    const faults = [];
    const audit = async (place, ready) => {
      await expect(ready.first()).toBeVisible();
      // The export dialog draws the whole theme to size its packs, which is no part of this.
      if (place !== 'export') await settled();
      faults.push(...(await seriousFaults(page)).map((fault) => `${place}: ${fault}`));
    };
    const auditDialog = async (place, keys, ready = dialog) => {
      await page.keyboard.press(keys);
      await audit(place, ready);
      await page.keyboard.press('Escape');
      await expect(dialog).toBeHidden();
    };

    await audit('start', page.getByRole('gridcell'));
    await auditDialog('new theme', 'Control+n');
    await answerDialogs(theme);
    await button('Open a theme').click();
    await expect(page).toHaveTitle(/Test/);
    await cell('ADD_BOOKMARK', 'Toolbar', '100%').click();
    await audit('preview', page.getByRole('region', { name: 'This SVG in wx' }));
    await auditDialog('pixel editor', 'Control+p', page.getByRole('application'));
    await auditDialog('generate sizes', 'Control+g');
    await auditDialog('rename', 'F2');
    await auditDialog('settings', 'Control+,');
    await auditDialog('command palette', 'Control+k');
    await auditDialog('export', 'Control+e', page.getByText('Will write'));
    await answerDialogs(tempFolder({ 'cut.png': pngOf(16, RED), 'bad.svg': '<' }));
    await auditDialog('import', 'Control+i', page.getByText('Replaces'));

    const views = {
      Context: page.getByText('wx gives every tool'),
      Compare: page.getByRole('figure'),
      Checks: button('Waive…'),
      Palette: page.getByRole('list', { name: 'Colours' }),
      Library: page.getByRole('listbox', { name: 'Icon names' }),
    };
    for (const [name, ready] of Object.entries(views)) {
      await tab(name);
      await audit(name, ready);
    }

    await tab('Preview');
    await button('See what would change…').click();
    await audit('upgrade', page.getByRole('figure'));
    await answerDialogs(
      tempFolder({
        'res/pin.svg': blockSvg('currentColor'),
        'main.py': 'load("pin.svg")',
        'build/a.png': pngOf(16, RED),
      }),
    );
    await tab('Preview');
    await page.keyboard.press('Control+Shift+o');
    await cell('pin', '.*', '100%').click();
    await audit('app', page.getByText('main.py:1'));
    await auditDialog('layout', 'Control+l');
    expect(faults).toEqual([]);
  });
}
