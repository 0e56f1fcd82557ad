"""Draws SVG files with real wx. Reads [[path, side], ...]; prints [width, height, base64 RGBA] or null."""
import json
import sys

import wx
from wx_pixels import pixels

app = wx.App()
answers = []
for path, side in json.load(sys.stdin):
    size = wx.Size(side, side)
    bundle = wx.BitmapBundle.FromSVGFile(path, size)
    answers.append(pixels(bundle.GetBitmap(size)) if bundle.IsOk() else None)
print(json.dumps(answers))
