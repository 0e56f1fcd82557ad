#pragma once

#include <wx/base64.h>
#include <wx/bitmap.h>
#include <wx/image.h>

#include <string>

// A bitmap as [width, height, base64 RGBA], or null if it is invalid.
inline std::string Json(const wxBitmap& bitmap)
{
    if (!bitmap.IsOk())
        return "null";
    wxImage image = bitmap.ConvertToImage();
    if (!image.HasAlpha())
        image.InitAlpha();
    std::string rgba;
    for (int n = 0; n < image.GetWidth() * image.GetHeight(); ++n)
        rgba.append(reinterpret_cast<char*>(image.GetData()) + 3 * n, 3).push_back(image.GetAlpha()[n]);
    return wxString::Format("[%d,%d,\"%s\"]", image.GetWidth(), image.GetHeight(), wxBase64Encode(rgba.data(), rgba.size())).ToStdString();
}
