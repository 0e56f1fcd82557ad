import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { pngOf, RED } from '../../e2e/support/art';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { openTheme } from '../storage/theme';
import { findUses } from './find-uses';

const PNG = pngOf(16, () => RED);
const xpm = (name) =>
  `/* XPM */\nstatic const char *const ${name}[] = {"1 1 1 1", ". c red", "."};`;

/** An app with an icon for each name or path, under a layout that keeps folders apart. */
function appWith(icons, code) {
  const paths = icons.split(' ').map((icon) => (icon.includes('.') ? icon : `res/${icon}.png`));
  const patterns = [...new Set(paths.map((path) => path.replace(/[^/]+(?=\.\w+$)/, '{id}')))];
  const groups = patterns.map((pattern) => ({ patterns: [pattern], loader: 'bitmaps' }));
  return tempFolder({
    ...Object.fromEntries(paths.map((path) => [path, PNG])),
    'theme.json': JSON.stringify({ formatVersion: 2, name: 'App', layout: { groups } }),
    ...code,
  });
}

const told = (list) =>
  list
    .map(({ id, line }) => `${id}:${line}`)
    .sort()
    .join(' ');

async function scan(folder) {
  const uses = await findUses(await openTheme(folder), {});
  const used = [...uses.byId].flatMap(([id, own]) => own.map((use) => ({ id, ...use })));
  return { ...uses, used: told(used), missing: told(uses.missing), standard: told(uses.standard) };
}

// biome-ignore format: a row for each case
test.each([
  ['files in C++', 'a.cpp', 'open save', 'wxBitmap a(dir + wxT("open.png"));\nx = wxImage(\n"res\\\\gone_24.png");\nf(L"save" ".png");', 'open:1 save:4', 'gone:3'],
  ['files in Python', 'a.py', 'open save', 'wx.Bitmap(os.path.join(D, "res", "open.png"))\nwx.Icon(name=f"{D}/gone.ico")\np = D / "save.png"', 'open:1 save:3', 'gone:2'],
  ['a path into a folder of icons', 'a.py', 'open', 'a = "res/gone.png"\nb = "reports/chart.png"\nc = "plot.png"', '', 'gone:1'],
  ['comments in C++', 'a.cpp', 'open', '// wxBitmap("open.png")\n/* "open.png"\n*/ f("//", \'"\', 1\'000, R"(")", "open.png");\n#if 0\nwxBitmap("gone.png");\n#endif', 'open:3', ''],
  ['comments in Python', 'a.py', 'open', '"""Say\nwx.Bitmap("gone.png")"""\n# "open.png"\nf("#", \'open.png\')', 'open:4', ''],
  ['Windows line ends', 'a.cpp', 'open', '\ufeff// a\r\n\r\nf("open.png");', 'open:3', ''],
  ['arrays and macros', 'a.cpp', 'res/app.xpm cut help', '#include "res/app.xpm"\n#include "gone.xpm"\nwxIcon(app_xpm);\nwxBITMAP_PNG(cut);\nwxICON(app);\nwxBITMAP_PNG(lost);\nf(help_png, n);\n#include "wx/generic/logo.xpm"', 'app:1 app:3 app:5 cut:4 help:7', 'gone:2 lost:6'],
  ['a macro of the app’s', 'a.cpp', 'cut copy name', '#define TOOL_BMP(name) wxBITMAP(name)\nTOOL_BMP(cut);\nTOOL_BMP(copy);\nTOOL_BMP(gone);', 'copy:3 cut:2', 'gone:4'],
  ['a scoped enum', 'a.cpp', 'add_arc cut export export_svg', 'enum class BITMAPS { INVALID_BITMAP, add_arc, cut, gone };\nf(BITMAPS::add_arc);\nreturn a ? BITMAPS::export_svg : BITMAPS::gone;\nf(BITMAPS::INVALID_BITMAP, Mode::cut);', 'add_arc:2 export_svg:3', 'gone:3'],
  ['a member that the code answers itself', 'a.cpp', 'a b c d', 'f(Icon::a, Icon::b, Icon::c, Icon::own, Icon::quit);\nif (id == Icon::own) draw();\nRow r[] = {{Icon::quit, "d.png"}};', 'a:1 b:1 c:1 d:3', ''],
  ['an unscoped enum', 'a.cpp', 'cut copy image', 'enum Pic { cut, copy };\nGetIcon(cut);\nwxBitmap(image);', 'cut:2', ''],
  ['a Python enum', 'a.py', 'zoom-in cut', 'f(Icons.ZOOM_IN)\nf(Icons.CUT.value)\nf(Icons.ZOOM_OUT)', 'cut:2 zoom-in:1', 'zoom-out:3'],
  ['a keyword', 'a.py', 'layer-add cut text', 'a = {"text": Meta(img="layer-add", label="text"),\n"b": Meta(label=_("cut"),\nimg="cut"),\n"gone": Meta(img="gone")}', 'cut:3 layer-add:1', 'gone:4'],
  ['a wrapper known by its body', 'a.cpp', 'res/tb_open.png res/tb_save.png', 'wxBitmap Res(int n, const wxString& id) {\nreturn wxBitmap("res/tb_" + id + ".png"); }\nvoid f() { Res(1, "open");\nRes(2, "gone"); }', 'tb_open:3', 'tb_gone:4'],
  ['a Python wrapper known by its body', 'a.py', 'open save', 'def res(self, name, size=16):\n  path = "%s/%s.png" % (D, name)\nself.res("open")\nres(name="save")\nres("gone")', 'open:3 save:4', 'gone:5'],
  ['a wrapper with an f-string', 'a.py', 'open', 'def res(size, n):\n  return f"{D}/{size}/{n}.png"\nres(16, "open")\nres(16, "gone")', 'open:3', 'gone:4'],
  ['a wrapper known by its calls', 'a.cpp', 'a-1 b-1 c-1', 'T(1, "x", "a-1");\nT(2, "y", "b-1");\nT(3, "z", "c-1");\nT(4, "w", "d-1");', 'a-1:1 b-1:2 c-1:3', 'd-1:4'],
  ['a table’s column', 'a.cpp', 'a-1 b-1 c-1', 'Tool tools[] = {\n{1, "One", "a-1"},\n{2, "Two", "b-1"},\n{3, "Six", "c-1"}};', 'a-1:2 b-1:3 c-1:4', ''],
  ['a slip of spelling', 'a.py', 'zoom-in cut copy', 'icon("cut")\nicon("copy")\nicon("zoom_in")', 'copy:2 cut:1', 'zoom_in:3'],
  ['a prefix', 'a.cpp', 'filter find error', 'Tool(L"ART_FILTER");\nwxArtProvider::GetBitmap(ART_FIND, wxART_MENU);\nwxArtProvider::GetBitmap(_T("ART_GONE"));\nwxMessageBox(a, wxICON_ERROR, ART_SIZE);', 'filter:1 find:2', 'gone:3'],
  ['the app’s own prefix', 'a.py', 'cut copy', 'GetIcon("app-cut")\nGetIcon("app-copy")\nGetIcon("app-gone")', 'copy:2 cut:1', 'gone:3'],
  ['IDs with folders', 'a.cpp', 'res/dbg/run.png res/dbg/stop.png', 'GetIcon("dbg/run");\nGetIcon("dbg/stop");\nGetIcon("core/net/run");', 'run:1 stop:2', ''],
  ['common words', 'a.py', 'open text save copy', 'open(p, "text")\nopen(p, "binary")\nd = {"open": 1, "save": 2, "copy": 3, "quit": 4}\nicons["open"]\nd.get("save")\nfor a in ("open", "save", "quit"): run(a)\nrun("open"); run("save"); run("copy"); run("quit")\nif icon == "text": pass', '', ''],
  ['labels beside icons', 'a.cpp', 'open save', 'IconTool("open", "Open");\nIconTool("save", "Save");\nIconTool(name, "Quit");', 'open:1 save:2', ''],
  ['files that are not the app’s art', 'a.cpp', 'open', 'im.SaveFile("shot.png");\nwxImage("shot.png");\nwxImage("/usr/share/a.png");\nwxImage("http://a/b.png");\nwxImage(tmpDir + "/c.png");\nwxFileDialog(this, "", "", "untitled.png", "*.png");\nwxBitmap("memory:d.png");\nwxImage("../e.png");', '', ''],
  ['XRC', 'a.xrc', 'open save text', '<object class="tool"><label>text</label>\n<bitmap>res/open.png;res/save.png</bitmap>\n<!-- <bitmap>old.png</bitmap> -->\n<bitmap2>gone.png</bitmap2>\n<wildcard>*.png</wildcard><value>mine.png</value></object>', 'open:2 save:2', 'gone:4'],
  ['wxFormBuilder', 'a.fbp', 'open save', '<property name="bitmap">Load From File; res/open.png</property>\n<property name="bitmap">save.png; Load From File</property>\n<property name="bitmap">Load From Embedded File; gone.png</property>\n<property name="bitmap">Load From File; </property>', 'open:1 save:2', 'gone:3'],
  ['a resource script', 'a.rc', 'res/app.ico', '// old ICON "old.ico"\nmain ICON DISCARDABLE "res\\\\app.ico"\nb BITMAP "gone.bmp"\nc ICON "wx/msw/std.ico"', 'app:2', 'gone:3'],
  ['CMake', 'CMakeLists.txt', 'cut copy open text', '# res/text.png\nset(ICONS\n  cut\n  copy)\ninstall(FILES "res/open.png" DESTINATION text)\nadd_custom_command(OUTPUT made.png)', 'copy:4 cut:3 open:5', ''],
])('finds the uses and the missing icons in %s', async (_, file, icons, code, used, missing) => {
  expect(await scan(appWith(icons, { [file]: code }))).toMatchObject({ used, missing });
});

test('a resource or an array may be named otherwise than its file', async () => {
  const app = appWith('res/logo.ico res/a.xpm', {
    'res/a.xpm': xpm('first_xpm'),
    'app.rc': 'appicon ICON "res/logo.ico"',
    'main.cpp': '\nSetIcon(wxICON(appicon));\nwxBitmap(first_xpm);',
  });
  expect(await scan(app)).toMatchObject({ used: 'a:3 logo:1 logo:2', missing: '' });
});

test('a standard ID is left to wx, unless the app has art of that name', async () => {
  const app = appWith('wxART_CUT copy', {
    'a.cpp': 'Get(wxART_CUT, wxART_MENU);\nGet(wxART_COPY);\nif (id == wxART_QUIT) {}',
    'b.py': '\n\n\nGet(wx.ART_PASTE)',
    'c.zip': zipSync({ 'c.xrc': strToU8('\n\n\n\n<bitmap stock_id="wxART_NEW"/>') }),
  });
  expect(await scan(app)).toMatchObject({
    used: 'wxART_CUT:1',
    standard: 'wxART_COPY:2 wxART_NEW:5 wxART_PASTE:4',
    missing: '',
    codeFiles: 3,
  });
});

test.each([
  ['wxBitmap Art::CreateBitmap(const wxArtID& id) { id.StartsWith("wxART_", &rest); }', 'copy:1'],
  ['bool IsStock(const wxString& id) { return id.StartsWith("wxART_"); }', ''],
])(
  'copy.png is wxART_COPY only to a provider that takes the prefix off (%#)',
  async (code, used) => {
    expect((await scan(appWith('copy', { 'a.cpp': `Get(wxART_COPY);\n${code}` }))).used).toBe(used);
  },
);

test('a path that could be any icon’s makes none unused, where no wrapper accounts for it', async () => {
  const code = 'wx.Bitmap("a.png")\np = os.path.join(ICON_DIR, "%s.png" % language)';
  expect((await scan(appWith('a de res/old.ico', { 'a.py': code }))).unused).toEqual(['old']);
});

test('a picture in another format, or among what was passed over, is not missing', async () => {
  const app = appWith('open', {
    'photo.jpg': '',
    'third_party/lib/art/theirs.png': PNG,
    '.gitignore': 'made.png',
    'made.png': PNG,
    'a.py': ['photo', 'theirs', 'made', 'gone'].map((n) => `wx.Bitmap("${n}.png")`).join('\n'),
  });
  expect((await scan(app)).missing).toBe('gone:4');
});

test.each([
  ['src/a.cpp', 'f("two/leaf.png");', 'two/leaf:1'],
  ['one/a.cpp', 'f("leaf.png");', 'one/leaf:1'],
  ['one/a.cpp', 'f("../two/leaf.png");', 'two/leaf:1'],
  ['src/a.cpp', 'GetIcon("leaf");', 'one/leaf:1 two/leaf:1'],
])('namesakes are told apart by the path, then by nearness: %s, %s', async (file, code, used) => {
  expect((await scan(appWith('one/leaf.png two/leaf.png', { [file]: code }))).used).toBe(used);
});

test.each([
  ['nothing else', '', 'de fr led-off old'],
  ['a folder', 'f("flags/" + code + ".png");', 'led-off old'],
  ['a format', 'f(wxString::Format("%s-off.png", name));', 'de fr old'],
  [
    'the loader’s own path',
    'wxBitmap Icon(wxString n) { return "res/" + n + ".png"; }',
    'de fr led-off old',
  ],
])('unused icons spare the names that are built at run time: %s', async (_, code, unused) => {
  const app = appWith('open save old led-off flags/de.png flags/fr.png shown', {
    'a.cpp': `Icon("open"); Icon("save");\n${code}`,
    'README.md': '![](res/shown.png)',
  });
  expect((await scan(app)).unused.join(' ')).toBe(unused);
});

test.each([
  [{}],
  [{ 'a.xrc': '<bitmap>a.png</bitmap>' }],
  [{ 'a.xrc': '<bitmap>a.png</bitmap>', 'template.cpp': 'int main() {}' }],
])('nothing is unused where the code that loads the icons is not there (%#)', async (code) => {
  expect((await scan(appWith('a b c d e f', code))).unused).toEqual([]);
});

test('an edit is seen, and a file that cannot be read is named and makes nothing unused', async () => {
  const app = appWith('a b', { 'a.py': 'f("a.png")', 'b.py': '' });
  const theme = await openTheme(app);
  expect((await findUses(theme, {})).unused).toEqual(['b']);
  writeFiles(app, { 'a.py': 'f("b.png")\n' });
  expect((await findUses(theme, {})).unused).toEqual(['a']);
  rmSync(join(app, 'b.py'));
  mkdirSync(join(app, 'b.py'));
  expect(await findUses(theme, {})).toMatchObject({
    byId: new Map([['b', [{ file: 'a.py', line: 1 }]]]),
    unused: [],
    problems: [{ file: join(app, 'b.py'), message: 'it is a folder' }],
  });
});

test('the scan tells its progress, and can be cancelled', async () => {
  const theme = await openTheme(appWith('a', { 'a.py': '', 'b.py': '' }));
  const seen = [];
  await findUses(theme, { onProgress: (progress) => seen.push(progress) });
  expect(seen.at(-1)).toMatchObject({ label: 'Reading the code', done: 3, total: 3 });
  await expect(findUses(theme, { signal: AbortSignal.abort() })).rejects.toThrow('Cancelled');
});

test('a theme in Artstack’s own layout has no uses', async () => {
  const folder = tempFolder({
    'theme.json': '{"formatVersion": 1, "name": "T"}',
    'art/a/16.png': PNG,
    'a.py': 'wx.Bitmap("gone.png")',
  });
  expect(await scan(folder)).toMatchObject({ used: '', missing: '', unused: [], codeFiles: 0 });
});
