import { expect, test } from 'vitest';
import { STOCK_IDS } from '../../electron/freedesktop/stock';
import { ART_IDS, ArtStack, iconThemeProvider } from '../../electron/library';
import { isSamePicture } from '../../shared/pixels/compare';
import { tempFolder } from '../support/files';
import { askPeer, peerBitmap } from '../support/peers';
import { realTarget } from '../support/real-wx';

const target = realTarget();
const ASKED = [
  ['wxART_TOOLBAR_C', 0],
  ['wxART_MESSAGE_BOX_C', 0],
  ['wxART_OTHER_C', 0],
  ['wxART_OTHER_C', 20],
  ['wxART_OTHER_C', 64],
];

test.each(['Papirus', 'breeze', 'Adwaita', 'Tango'])(
  'an icon theme layer draws what wxGTK draws under %s',
  async (theme) => {
    const stack = new ArtStack(target);
    stack.push(await iconThemeProvider(theme, target));
    const requests = [
      ...ART_IDS,
      'edit-select-all',
      ...STOCK_IDS.filter((_, at) => at % 4 === 0),
      'gtk-cdrom',
    ].flatMap((id) => ASKED.map(([client, side]) => ['bitmap', id, client, side, 1]));
    const config = tempFolder({
      'gtk-3.0/settings.ini': `[Settings]\ngtk-icon-theme-name=${theme}\n`,
    });
    const real = askPeer('wx-art.py', [], requests, { XDG_CONFIG_HOME: config });
    const ours = await Promise.all(
      requests.map(([, id, client, side]) =>
        stack.getBitmap(id, client, side ? { width: side, height: side } : undefined),
      ),
    );

    // Where the theme has nothing, real wx goes on to art of its own or of GTK's.
    const answered = requests
      .map((request, at) => ({ request, bitmap: ours[at], wx: real[at] && peerBitmap(real[at]) }))
      .filter(({ bitmap }) => bitmap);
    expect(answered.length).toBeGreaterThan(300);
    expect(
      answered
        .filter(({ bitmap, wx }) => bitmap.width !== wx?.width || bitmap.height !== wx.height)
        .map(({ request }) => request),
    ).toEqual([]);
    // GTK draws SVG with librsvg, whose edges on the thinnest icons differ from ours.
    const differing = answered
      .filter(({ bitmap, wx }) => !isSamePicture(bitmap, wx))
      .map(({ request }) => String(request));
    expect(differing.length / answered.length, differing.join('\n')).toBeLessThan(0.03);
  },
);
