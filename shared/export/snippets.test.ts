import { expect, test } from 'vitest';
import { callSnippet } from './snippets';

test.each([
  [
    { id: 'wxART_COPY', client: 'wxART_MENU_C' },
    'cpp',
    'wxArtProvider::GetBitmapBundle(wxART_COPY, wxART_MENU)',
  ],
  [
    { id: 'a"é', client: 'my_C', size: 20 },
    'cpp',
    'wxArtProvider::GetBitmapBundle(wxString::FromUTF8("a\\042\\303\\251"), "my_C", wxSize(20, 20))',
  ],
  [
    { id: 'wxART_COPY', client: 'wxART_MENU_C', size: 20 },
    'python',
    'wx.ArtProvider.GetBitmapBundle(wx.ART_COPY, wx.ART_MENU, wx.Size(20, 20))',
  ],
  [
    { id: 'wxART_STOP', client: 'wxART_OTHER_C' },
    'python',
    'wx.ArtProvider.GetBitmapBundle("wxART_STOP", wx.ART_OTHER)',
  ],
])('%j in %s', (request, language, expected) => {
  expect(callSnippet(request, language)).toBe(expected);
});
