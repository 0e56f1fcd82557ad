"""Watches a pack with the loader in the folder that is named first, and prints a line after each refresh."""

import sys

import wx

sys.path.insert(0, sys.argv[1])
import artstack_pack

app = wx.App()
art = artstack_pack.install(dark=False)
art.Watch(sys.argv[2])
frame = wx.Frame(None)
toolbar = frame.CreateToolBar()
toolbar.AddTool(wx.ID_ANY, "", wx.ArtProvider.GetBitmapBundle(sys.argv[3], wx.ART_TOOLBAR))
toolbar.Realize()
frame.Bind(art.EVT_CHANGED, lambda _: print("changed", flush=True))
frame.Show()
wx.CallAfter(print, "shown", flush=True)
app.MainLoop()
