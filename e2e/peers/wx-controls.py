"""Shows bundles in real wxGTK controls, and saves screenshots of them in the folder given.

Reads [{"control", "isDisabled", "bitmaps": [[width, height, base64 RGBA]]}]. It needs a display of its own.
"""
import base64
import json
import os
import subprocess
import sys

import wx

app = wx.App()
frame = wx.Frame(None, pos=(0, 0), size=(620, 190))
panel = wx.Panel(frame)
toolbar, fixed, menu = wx.ToolBar(panel), wx.ToolBar(panel), wx.Menu()
fixed.SetToolBitmapSize(fixed.FromDIP(wx.Size(48, 48)))
row = wx.BoxSizer()


class Provider(wx.ArtProvider):
    bundle = None

    def CreateBitmap(self, art_id, client, size):
        return self.bundle.GetBitmap(size)


for one in json.load(sys.stdin):
    bundle = wx.BitmapBundle.FromBitmaps(
        [wx.Bitmap.FromBufferRGBA(w, h, base64.b64decode(rgba)) for w, h, rgba in one["bitmaps"]]
    )
    control, enabled = one["control"], not one.get("isDisabled")
    if control in ("toolbar", "fixed"):
        bar = toolbar if control == "toolbar" else fixed
        bar.EnableTool(bar.AddTool(wx.ID_ANY, "", bundle).GetId(), enabled)
    elif control == "menu":
        item = wx.MenuItem(menu, wx.ID_ANY, "Item")
        item.SetBitmap(bundle)
        menu.Append(item).Enable(enabled)
    elif control == "dialog":
        Provider.bundle = bundle
    else:
        window = wx.BitmapButton(panel, bitmap=bundle) if control == "button" else wx.StaticBitmap(panel, bitmap=bundle)
        window.Enable(enabled)
        # A static bitmap makes room for the preferred size, and would crop the one that it draws.
        window.SetMinSize((40, 40))
        row.Add(window, 0, wx.ALL, 4)

wx.ArtProvider.Push(Provider())
column = wx.BoxSizer(wx.VERTICAL)
for bar in (toolbar, fixed):
    bar.Realize()
    column.Add(bar, 0, wx.EXPAND)
column.Add(row)
panel.SetSizer(column)


def screen():
    return subprocess.check_output(["import", "-silent", "-window", "root", "-depth", "8", "ppm:-"])


def when_settled(name, before, then, seen=()):
    """Saves the screen once it has changed from `before` and has stopped changing."""
    wx.Yield()
    now = screen()
    if now == before or seen != (now, now):
        wx.CallLater(50, when_settled, name, before, then, (*seen[-1:], now))
        return
    with open(os.path.join(sys.argv[1], name + ".ppm"), "wb") as out:
        out.write(now)
    wx.CallAfter(then, now)


def show_menu(before):
    wx.CallLater(50, when_settled, "menu", before, show_dialog)
    panel.PopupMenu(menu, (400, 10))


def show_dialog(before):
    wx.CallLater(50, when_settled, "dialog", before, lambda _: os._exit(0))
    wx.GenericMessageDialog(None, "Save?", style=wx.ICON_WARNING).ShowModal()


wx.CallLater(50, when_settled, "frame", screen(), show_menu)
frame.Show()
app.MainLoop()
