"""Prints what each of wxImage's ways to disable an icon makes of [width, height, base64 RGBA]."""
import base64
import json
import sys

import wx
from wx_pixels import pixels

app = wx.App()
width, height, rgba = json.load(sys.stdin)
image = wx.Bitmap.FromBufferRGBA(width, height, base64.b64decode(rgba)).ConvertToImage()
looks = {
    "lightened": image.ConvertToDisabled(),
    "darkened": image.ChangeLightness(66),
    "greyed": image.ConvertToGreyscale(),
}
print(json.dumps({look: pixels(wx.Bitmap(result)) for look, result in looks.items()}))
