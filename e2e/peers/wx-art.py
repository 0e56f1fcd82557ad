"""Asks real wxArtProvider. Reads [[method, id, client, side, scale], ...]; side 0 is the default size.

With arguments MODULE_PATH (install|push) (light|dark|system), an exported pack is loaded first.
"""
import importlib.util
import json
import sys

import wx
from wx_pixels import pixels

app = wx.App()
if sys.argv[1:]:
    spec = importlib.util.spec_from_file_location("pack", sys.argv[1])
    pack = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(pack)
    dark = {"light": False, "dark": True, "system": None}[sys.argv[3]]
    if sys.argv[2] == "install":
        pack.install(dark)
    else:
        wx.ArtProvider.Push(next(v for k, v in vars(pack).items() if k.endswith("ArtProvider"))(dark))


def answer(method, art_id, client, side, scale):
    size = wx.Size(side, side) if side else wx.DefaultSize
    if method == "bitmap":
        return pixels(wx.ArtProvider.GetBitmap(art_id, client, size))
    if method == "icon":
        bitmap = wx.Bitmap()
        bitmap.CopyFromIcon(wx.ArtProvider.GetIconBundle(art_id, client).GetIconOfExactSize(size))
        return pixels(bitmap)
    if method == "hint":
        return [*wx.ArtProvider.GetDIPSizeHint(client), ""]
    bundle = wx.ArtProvider.GetBitmapBundle(art_id, client, size)
    if method == "control":
        return pixels(bundle.GetBitmap(bundle.GetDefaultSize() * int(scale)))
    return pixels(bundle.GetBitmap(bundle.GetPreferredBitmapSizeAtScale(scale))) if bundle.IsOk() else None


print(json.dumps([answer(*request) for request in json.load(sys.stdin)]))
