"""Runs an app's own main.py, unchanged, and prints what its load_icon gives for each name."""
import json
import runpy
import sys

import wx
from wx_pixels import pixels

app = wx.App()
load_icon = runpy.run_path(sys.argv[1])["load_icon"]
print(json.dumps([pixels(load_icon(name).GetBitmap(wx.DefaultSize)) for name in json.load(sys.stdin)]))
