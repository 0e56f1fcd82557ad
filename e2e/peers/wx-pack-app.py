"""An app with the run-time loader, which does what each line of its input says and answers with one line
of JSON. Its argument is a folder with artstack_pack.py and small_art_provider.py, which lies beneath.

bundle|bitmap|icons ID CLIENT WIDTH HEIGHT SCALE, frame-icon and changes answer with what they name. The
rest answer with the provider's error.
"""
import ctypes
import json
import os
import select
import sys

import wx
import wx.aui
import wx.xrc
from wx_pixels import pixels

sys.path.insert(0, sys.argv[1])
import artstack_pack
import small_art_provider

app = wx.App()
app.SetExitOnFrameDelete(False)
small = small_art_provider.install(False)
art = artstack_pack.install(False)
changes, frames, unread = [], [], b""
app.Bind(artstack_pack.EVT_CHANGED, changes.append)

XRC = b"""<resource><object class="wxPanel" name="panel"><object class="wxBitmapButton">
<bitmap stock_id="xrc" stock_client="wxART_TOOLBAR"/></object></object></resource>"""


def bundle_of(art_id, client=wx.ART_TOOLBAR):
    return wx.ArtProvider.GetBitmapBundle(art_id, client)


def copy_of(art_id):
    return wx.Bitmap(bundle_of(art_id).GetBitmap(wx.DefaultSize).ConvertToImage())


def make_window():
    frame = wx.Frame(None, title="App", pos=(0, 0), size=(800, 360))
    frames.append(frame)
    frame.SetIcons(wx.ArtProvider.GetIconBundle("frame", wx.ART_FRAME_ICON))
    menu, bar = wx.Menu(), wx.MenuBar()
    item = wx.MenuItem(None, wx.ID_ANY, "Item")
    item.SetBitmap(bundle_of("menu", wx.ART_MENU))
    menu.Append(item)
    bar.Append(menu, "File")
    frame.SetMenuBar(bar)

    toolbar = frame.CreateToolBar()
    toolbar.AddStretchableSpace()
    toolbar.AddTool(wx.ID_ANY, "Tool", bundle_of("tool"))
    toolbar.AddTool(wx.ID_ANY, "Plain", wx.ArtProvider.GetBitmap("plain-tool", wx.ART_TOOLBAR))
    toolbar.AddTool(wx.ID_ANY, "Own", copy_of("own"))
    toolbar.Realize()

    panel = wx.Panel(frame)
    button = wx.Button(panel, label="Button")
    button.SetBitmap(bundle_of("button", wx.ART_BUTTON))
    aui = wx.aui.AuiToolBar(panel)
    aui.AddTool(wx.ID_ANY, "Aui", bundle_of("aui"))
    aui.Realize()
    listener = wx.StaticBitmap(panel, bitmap=copy_of("event"))
    listener.Bind(artstack_pack.EVT_CHANGED, lambda _: listener.SetBitmap(copy_of("event")))
    resource = wx.xrc.XmlResource.Get()
    resource.LoadFromBuffer(XRC)
    row = wx.BoxSizer()
    for control in (
        button,
        wx.BitmapButton(panel, bitmap=bundle_of("bitmap-button")),
        wx.BitmapToggleButton(panel, label=bundle_of("toggle")),
        wx.StaticBitmap(panel, bitmap=bundle_of("static")),
        aui,
        listener,
        resource.LoadPanel(panel, "panel"),
    ):
        row.Add(control, 0, wx.TOP, 80)
    panel.SetSizer(row)
    frame.Show()


def click(x, y):
    user = wx.UIActionSimulator()
    user.MouseMove(x, y)
    user.MouseClick()


def set_desktop(theme):
    gtk = ctypes.CDLL("libgtk-3.so.0")
    gtk.gtk_settings_get_default.restype = ctypes.c_void_p
    gtk.g_object_set(ctypes.c_void_p(gtk.gtk_settings_get_default()), b"gtk-theme-name", theme.encode(), None)


def answer(command, text="", client="", width=0, height=0, scale=1):
    size = wx.Size(int(width), int(height))
    if command == "bundle":
        bundle = wx.ArtProvider.GetBitmapBundle(text, client, size)
        return pixels(bundle.GetBitmap(bundle.GetPreferredBitmapSizeAtScale(float(scale)))) if bundle.IsOk() else None
    if command == "bitmap":
        return pixels(wx.ArtProvider.GetBitmap(text, client, size))
    if command == "icons":
        return wx.ArtProvider.GetIconBundle(text, client).GetIconCount()
    if command == "changes":
        return len(changes)
    if command == "frame-icon":
        bitmap = wx.Bitmap()
        bitmap.CopyFromIcon(frames[0].GetIcons().GetIconOfExactSize(wx.Size(32, 32)))
        return pixels(bitmap)
    {
        "load": lambda: art.Load(text),
        "load-over-small": lambda: small.Load(text),
        "unload": art.Unload,
        "shade": lambda: art.SetAppearance({"light": False, "dark": True, "system": None}[text]),
        "refresh": art.Refresh,
        "watch": lambda: art.Watch(text),
        "stop": art.StopWatching,
        "error": lambda: None,
        "window": make_window,
        "open-menu": lambda: click(12, 12),
        "close-menu": lambda: click(400, 330),
        "desktop": lambda: set_desktop(text),
    }[command]()
    return art.GetError()


def serve():
    global unread
    while select.select([0], [], [], 0)[0]:
        more = os.read(0, 4096)
        if not more:
            return app.ExitMainLoop()
        *lines, unread = (unread + more).split(b"\n")
        for line in lines:
            print(json.dumps(answer(*line.decode().split())), flush=True)
    timer.StartOnce(10)


def fail(*error):
    """wxPython would print an exception in a callback and go on."""
    sys.__excepthook__(*error)
    os._exit(1)


sys.excepthook = fail
timer = wx.PyTimer(serve)
timer.StartOnce(10)
# wxPython leaves at once if there is no window.
hidden = wx.Frame(None)
app.MainLoop()
