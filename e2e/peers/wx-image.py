"""Loads bitmap files with real wx. Reads [[path, index], ...]; prints [width, height, base64 RGBA] or null."""
import base64
import json
import sys

import wx

app = wx.App()
wx.Log.EnableLogging(False)
answers = []
for path, index in json.load(sys.stdin):
    image = wx.Image(path, wx.BITMAP_TYPE_ANY, index)
    if not image.IsOk():
        answers.append(None)
        continue
    if not image.HasAlpha():
        image.InitAlpha()
    rgb, alpha = bytes(image.GetData()), bytes(image.GetAlpha())
    rgba = b"".join(rgb[at * 3 : at * 3 + 3] + alpha[at : at + 1] for at in range(len(alpha)))
    answers.append([image.GetWidth(), image.GetHeight(), base64.b64encode(rgba).decode()])
print(json.dumps(answers))
