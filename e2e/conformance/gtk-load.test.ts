import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { checkIconTheme } from '../../electron/checks/check-folder';
import { blockSvg, pngOf, RED, svgOf } from '../support/art';
import { tempFolder } from '../support/files';
import { askPeer } from '../support/peers';

const svg = blockSvg();
const png = Buffer.from(pngOf(16, RED));
const converted = (format) => execFileSync('convert', ['-', `${format}:-`], { input: png });
const titled = (title) => svgOf(`<title>${title}</title><rect width="8" height="8"/>`);
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n`;
const startingAt = (offset) => `<!--${'x'.repeat(offset - 7)}-->${svg}`;

const FILES = {
  'good.svg': svg,
  'empty.svg': '',
  'link-as-text.svg': '../a/good.svg',
  'cut-short.svg': svg.slice(0, -20),
  'unbound-attribute.svg': svgOf('<g osb:paint="solid"/>'),
  'unbound-element.svg': svgOf('<a:b/>'),
  'no-namespace.svg': svg.replace(/xmlns="[^"]*"/, ''),
  'other-namespace.svg': svg.replace('2000/svg', '2000/other'),
  'spaced-namespace.svg': svgOf('<g xmlns:a="a b"/>'),
  'entity-namespace.svg': `<!DOCTYPE svg [<!ENTITY n "http://www.w3.org/2000/svg">]>${svg.replace(/xmlns="[^"]*"/, 'xmlns="&n;"')}`,
  'html-entity.svg': titled('&nbsp;'),
  'ampersand.svg': titled('a & b'),
  'late-declaration.svg': `\n${declared('UTF-8')}${svg}`,
  'version.svg': `<?xml version="1.1"?>${svg}`,
  'bom.svg': `\ufeff${svg}`,
  'latin.svg': Buffer.from(titled('é'), 'latin1'),
  'declared-latin.svg': Buffer.from(declared('ISO-8859-1') + titled('é'), 'latin1'),
  'stale-encoding.svg': declared('UTF-16') + svg,
  'utf-16.svg': Buffer.from(`\ufeff${svg}`, 'utf16le'),
  'gzip.svg': gzipSync(svg),
  'comment.svg': startingAt(256),
  'long-comment.svg': startingAt(257),
  'trailing-text.svg': `${svg}x`,
  'trailing-nul.svg': `${svg}\0`,
  'bad-path.svg': svgOf('<path d="M0 0 Q"/>'),
  'png.svg': png,
  'whole.png': png,
  'header.png': png.subarray(0, 33),
  'no-end.png': png.subarray(0, -12),
  'checksum.png': Buffer.concat([png.subarray(0, -16), Buffer.alloc(4), png.subarray(-12)]),
  'words.png': 'not an image',
  'svg.png': svg,
  'jpeg.png': converted('jpg'),
  'pixmap.xpm': converted('xpm'),
  'half-pixmap.xpm': converted('xpm').subarray(0, -100),
};

test('check calls broken just the files that real GTK cannot load', async () => {
  const base = tempFolder({
    'T/index.theme': '[Icon Theme]\nName=T\nDirectories=s\n[s]\nSize=16\nType=Scalable\n',
    ...Object.fromEntries(Object.entries(FILES).map(([name, bytes]) => [`T/s/${name}`, bytes])),
  });
  const names = Object.keys(FILES);
  const loads = askPeer(
    'gtk-load.py',
    [base, 'T'],
    names.map((name) => name.slice(0, -4)),
  );
  expect(new Set(loads)).toEqual(new Set([true, false]));

  const { findings } = await checkIconTheme(join(base, 'T'), [base]);
  expect(new Set(findings.map(({ rule }) => rule))).toEqual(new Set(['broken-file']));
  expect(findings.flatMap(({ file, files = [file] }) => files).sort()).toEqual(
    names.flatMap((name, at) => (loads[at] ? [] : `s/${name}`)).sort(),
  );
});
