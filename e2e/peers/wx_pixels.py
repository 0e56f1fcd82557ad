import base64


def pixels(bitmap):
    """A wx.Bitmap as [width, height, base64 RGBA], or None if it is invalid."""
    if not bitmap.IsOk():
        return None
    image = bitmap.ConvertToImage()
    if not image.HasAlpha():
        image.InitAlpha()
    rgb = bytes(image.GetData())
    rgba = bytearray(len(rgb) // 3 * 4)
    for channel in range(3):
        rgba[channel::4] = rgb[channel::3]
    rgba[3::4] = bytes(image.GetAlpha())
    return [image.GetWidth(), image.GetHeight(), base64.b64encode(rgba).decode()]
