import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { DEBIAN_APPS, debianApp } from '../../e2e/support/debian-apps';
import { resolverFor } from '../../e2e/support/themes';
import { itemsOf } from '../../shared/checks/finding';
import { checkTheme } from './check-theme';

/** Every image in a folder and in its zips, listed without Artstack's own walk. */
function imagesIn(folder) {
  const script = `
import os, zipfile
for top, _, names in os.walk('.'):
    for path in (os.path.join(top, name)[2:] for name in names):
        if os.path.islink(path): continue
        print(path)
        if path.endswith(('.zip', '.xrs')):
            for entry in zipfile.ZipFile(path).namelist(): print(path + '/' + entry)`;
  return execFileSync('/usr/bin/python3', ['-c', script], { cwd: folder, encoding: 'utf8' })
    .split('\n')
    .filter((path) => /\.(png|svgz?|xpm|ico|bmp|gif)$/i.test(path));
}

/** By the ends of their paths: files of one icon, files of two, and findings that are true or would be noise. */
const KNOWN = {
  FileZilla: {
    together: ['tango/16x16/folder.png', 'tango/48x48/folder.png'],
    apart: ['tango/16x16/folder.png', 'lone/16x16/folder.png'],
    found: {
      'low-contrast': 'classic/16x16/reconnect.png',
      'sizes-differ': 'opencrystal/16x16/queueview.png',
    },
    spared: { 'low-contrast': 'opencrystal/48x48/file.png', enlarged: 'sun/48x48/folder.png' },
  },
  'Code::Blocks': {
    together: ['resources.zip/images/16x16/editcut.png', 'resources.zip/images/64x64/editcut.png'],
    apart: ['wizard/opengl/logo.png', 'wizard/sdl2/logo.png'],
    found: { 'stale-bitmap': '16x16/dbgnext.png', 'edge-halo': 'start_here.zip/tip.png' },
    spared: { 'stale-bitmap': '56x56/editcut.png', 'color-profile': 'images/splash_1312.png' },
  },
  GRASS: {
    together: ['icons/grass_cmd.ico'],
    apart: ['grass/zoom-in.png', 'grass/zoom-out.png'],
    found: { enlarged: 'grass/zoom-out.png', 'low-contrast': 'images/small_down_arrow.png' },
    spared: { 'unused-icon': 'grass/zoom-out.png' },
  },
  'the wx samples': {
    together: ['xrc/rc/stop.xpm', 'xrc/rc/stop_2x.xpm'],
    apart: ['xrc/rc/basicdlg.xpm', 'xrc/rc/derivdlg.xpm'],
    found: {
      'broken-file': 'doc.zip/books.gif',
      'nanosvg-damage': 'vector/copy.svg',
      'upscaled-bitmap': 'rc/stop_2x.xpm',
    },
    spared: { enlarged: 'rc/stop.xpm' },
  },
};

test.each(Object.entries(KNOWN))(
  '%s has each image in one icon, and at most 30 errors and warnings',
  async (name, { together, apart, found, spared }) => {
    const folder = debianApp(DEBIAN_APPS[name]);
    const resolver = await resolverFor(folder);
    const drawings = [...resolver.theme.drawings.values()].flat();
    const { findings, passedOver } = await checkTheme(resolver.theme, resolver);

    const isPassed = (path) =>
      passedOver.some((passed) => `${path}/`.startsWith(`${passed.path}/`));
    const images = imagesIn(folder);
    expect(drawings.map(({ path }) => path).sort()).toEqual(
      images.filter((path) => !isPassed(path)).sort(),
    );
    expect(passedOver.filter(({ reason }) => reason === 'unmatched')).toEqual([]);
    expect(drawings.length).toBeGreaterThan(images.length * 0.95);
    const idOf = (end) => drawings.find(({ path }) => path.endsWith(`/${end}`)).id;
    expect([together, apart].map((ends) => new Set(ends.map(idOf)).size)).toEqual([1, 2]);

    expect(findings.filter(({ severity }) => severity !== 'info').length).toBeLessThanOrEqual(30);
    const fires = ([rule, end]) =>
      itemsOf(findings).some(
        (one) =>
          one.rule === rule &&
          one.id === idOf(end) &&
          (one.files ?? [one.file]).some((file) => file.endsWith(end)),
      );
    expect(Object.entries(found).filter((known) => !fires(known))).toEqual([]);
    expect(Object.entries(spared).filter(fires)).toEqual([]);
  },
  300_000,
);
