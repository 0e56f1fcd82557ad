"""The same as wx-xrc.cpp, over the Python provider in the folder that is named first."""

import json
import sys

import wx
import wx.xrc as xrc

sys.path.insert(0, sys.argv[1])
import demo_art_provider

app = wx.App()
demo_art_provider.install(dark=False)
resource = xrc.XmlResource(sys.argv[2])
frame = resource.LoadFrame(None, "main")
bitmaps = [
    frame.GetToolBar().FindById(xrc.XRCID("tool")).GetNormalBitmap(),
    frame.GetMenuBar().FindItemById(xrc.XRCID("item")).GetBitmap(),
    xrc.XRCCTRL(frame, "picture").GetBitmap(),
]


def describe(image):
    at = image.GetWidth() // 2
    return [image.GetWidth(), image.GetRed(at, at), image.GetGreen(at, at), image.GetBlue(at, at)]


print(json.dumps([describe(bitmap.ConvertToImage()) for bitmap in bitmaps]))
