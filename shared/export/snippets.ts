import { ART_CLIENTS, isStandardId } from '../wx/ids';
import type { ArtRequest } from '../wx/request';
import { cppString, pythonString } from './literals';

/** wxPython 4.2 has no constant for these. */
const NOT_IN_PYTHON: readonly string[] = ['wxART_REFRESH', 'wxART_STOP'];

function wxText(text: string): string {
  return /^[ -~]*$/.test(text) ? cppString(text) : `wxString::FromUTF8(${cppString(text)})`;
}

/** The call that makes a request, to paste into an app. */
export function callSnippet({ id, client, size }: ArtRequest, language: 'cpp' | 'python'): string {
  const constant = (value: string): string | undefined =>
    isStandardId(value) || ART_CLIENTS.includes(value) ? value.replace(/_C$/, '') : undefined;
  if (language === 'cpp') {
    const write = (value: string): string => constant(value) ?? wxText(value);
    return `wxArtProvider::GetBitmapBundle(${write(id)}, ${write(client)}${size ? `, wxSize(${size}, ${size})` : ''})`;
  }
  const write = (value: string): string =>
    (NOT_IN_PYTHON.includes(value) ? undefined : constant(value)?.replace('wx', 'wx.')) ??
    pythonString(value);
  return `wx.ArtProvider.GetBitmapBundle(${write(id)}, ${write(client)}${size ? `, wx.Size(${size}, ${size})` : ''})`;
}

/** The call that has an exported provider, `art`, follow a pack file. */
export function watchSnippet(file: string, language: 'cpp' | 'python'): string {
  return language === 'cpp' ? `art->Watch(${wxText(file)});` : `art.Watch(${pythonString(file)})`;
}
