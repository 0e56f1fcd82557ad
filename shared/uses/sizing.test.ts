import { expect, test } from 'vitest';
import { readSource } from './read-source';

/** Each sizing as "line: what". */
function sizings(text, language) {
  const steps = readSource(text, language);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value.flatMap(({ line, sizing: one }) => {
    if (!one) return [];
    if (one.kind === 'unsized')
      return `${line}: ${one.id} ${one.client}${one.asBitmap ? ' bitmap' : ''}`;
    return `${line}: ${one.size ? `${one.size.side} ${one.size.isDips ? 'DIPs' : 'px'}` : 'some size'}`;
  });
}

test.each([
  ['c', 'bar->SetToolBitmapSize(FromDIP(wxSize(24, 24)));', '24 DIPs'],
  ['c', 'GetToolBar()->SetToolBitmapSize( wxSize( 16,15 ) );', '15 px'],
  ['c', 'SetToolBitmapSize({32, 32});', '32 px'],
  ['c', 'bar->SetToolBitmapSize(wxWindow::FromDIP(wxSize(24, 24), this));', '24 DIPs'],
  ['c', 'bar->SetToolBitmapSize(size);', 'some size'],
  ['c', 'bar->SetToolBitmapSize(wxSize(16, 16) * scale);', 'some size'],
  ['c', 'bar->SetToolBitmapSize(wxSize(k * 16, k * 16));', 'some size'],
  ['python', 'self.bar.SetToolBitmapSize(\n  size=(24, 24))', '24 px'],
  ['python', 'bar.SetToolBitmapSize(self.FromDIP(wx.Size(32, 32)))', '32 DIPs'],
  ['c', 'wxArtProvider::GetBitmapBundle(wxART_TIP, wxART_MENU);', 'wxART_TIP wxART_MENU_C'],
  [
    'python',
    'wx.ArtProvider.GetBitmap(wx.ART_TIP, client=wx.ART_TOOLBAR, size=wx.DefaultSize)',
    'wxART_TIP wxART_TOOLBAR_C bitmap',
  ],
])('finds in %s: %s', (language, code, found) => {
  expect(sizings(`\r\n${code}\r\n`, language)).toEqual([`2: ${found}`]);
});

test.each([
  [
    'c',
    '// bar->SetToolBitmapSize(size);\n/* SetToolBitmapSize(size) */ puts("SetToolBitmapSize(a)");',
  ],
  ['c', '#if 0\nbar->SetToolBitmapSize(size);\n#endif'],
  ['c', 'void Bar::SetToolBitmapSize(const wxSize& size) {}'],
  ['c', 'bar->SetToolBitmapSize(wxDefaultSize); bar->GetToolBitmapSize();'],
  ['c', 'wxToolBar* plain; wxAuiToolBar* bar; bar->SetToolBitmapSize(size);'],
  ['c', 'CreateToolBar(); m_bar = new wxAuiToolBar(this); m_bar->SetToolBitmapSize(size);'],
  [
    'python',
    'class A(wx.ToolBar): pass\nclass Bar(aui.AuiToolBar):\n  def make(self): self.SetToolBitmapSize(size)',
  ],
  ['python', 'def SetToolBitmapSize(self, size):\n  """Calls SetToolBitmapSize(size) for us."""'],
  ['c', 'wxArtProvider::GetBitmapBundle(wxART_TIP, wxART_MENU, wxSize(16, 16));'],
  ['python', 'wx.ArtProvider.GetBitmap(wx.ART_TIP, size=(16, 16))'],
])('finds nothing in %s: %s', (language, code) => {
  expect(sizings(code, language)).toEqual([]);
});

test('reads XRC by the object that a line is in', () => {
  const xrc = `<resource><object class="wxToolBar"><object class="separator"/>
    <bitmapsize>24, 24</bitmapsize>
    <object class="tool"><bitmap stock_id="wxART_TIP"/></object></object>
    <object class="wxAuiToolBar"><bitmapsize>16,16</bitmapsize></object>
    <object class='wxToolBar'><!-- <bitmapsize>16,16</bitmapsize> --><bitmapsize>-1,-1</bitmapsize>
    <object class="tool"><bitmap stock_id="wxART_EDIT"/></object></object>
    <object class="wxStaticBitmap"><bitmap stock_id="wxART_TIP" stock_client="wxART_MENU"/></object></resource>`;
  expect(sizings(xrc, 'xrc')).toEqual([
    '2: 24 DIPs',
    '6: wxART_EDIT wxART_TOOLBAR_C',
    '7: wxART_TIP wxART_MENU_C',
  ]);
});

test('reads a wxFormBuilder project, whose code does not call FromDIP', () => {
  const toolbar = (size) =>
    `<object class="wxToolBar"><property name="bitmapsize">${size}</property></object>\n`;
  expect(sizings(toolbar('') + toolbar('32,32'), 'fbp')).toEqual(['2: 32 px']);
});
