import { expect, test } from 'vitest';
import { guessFromPath } from './guess';

test.each([
  ['wxART_COPY.svg', 'wxART_COPY'],
  ['copy.png', 'wxART_COPY'],
  ['Copy@2x.PNG', 'wxART_COPY', { scale: 2 }],
  ['edit-copy.svg', 'wxART_COPY'],
  ['File Save As.svg', 'wxART_FILE_SAVE_AS'],
  ['list-add.svg', 'wxART_PLUS'],
  ['go-up.svg', 'wxART_GO_UP'],
  ['file_open_24.png', 'wxART_FILE_OPEN', { size: 24 }],
  ['ic_undo_32px.svg', 'wxART_UNDO', { size: 32 }],
  ['24x24/copy.png', 'wxART_COPY', { size: 24 }],
  ['16x16@2x/actions/edit-cut.svg', 'wxART_CUT', { size: 32, scale: 2 }],
  ['copy-16@2x.svg', 'wxART_COPY', { size: 32, scale: 2 }],
  ['dark/copy.svg', 'wxART_COPY', { dark: true }],
  ['copy-dark.svg', 'wxART_COPY', { dark: true }],
  ['dark/copy_light.svg', 'wxART_COPY'],
  ['rocket-dark-48.svg', 'rocket', { dark: true, size: 48 }],
  ['edit-copy-symbolic.svg', 'wxART_COPY', { symbolic: true }],
  ['My Rocket.png', 'My Rocket'],
  ['errors/404.svg', '404'],
  ['zoom-100.svg', 'zoom-100'],
  ['org.gnome.Maps.svg', 'org.gnome.Maps'],
  ['toolbar/copy.svg', 'wxART_COPY'],
  [
    'wxART_COPY/dark/toolbar/24.svg',
    'wxART_COPY',
    { dark: true, size: 24, client: 'wxART_TOOLBAR_C' },
  ],
  ['App.iconset/icon_16x16@2x.png', 'App', { size: 32, scale: 2 }],
])('%s is %s', (path, id, rest = {}) => {
  const { ownId: _, ...guess } = guessFromPath(path.split('/'), 16);
  expect(guess).toEqual({ id, dark: false, symbolic: false, ...rest });
});
