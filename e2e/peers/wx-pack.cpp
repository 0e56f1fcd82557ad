// Asks real wxArtProvider with an exported pack pushed, as wx-art.py does. Each line of input is
// "method base64-id client side scale"; the argument is light, dark or system.
#include "DemoArtProvider.h"

#include <wx/base64.h>
#include <wx/iconbndl.h>
#include <wx/wx.h>

#include <iostream>
#include <string>
#include <vector>

wxIMPLEMENT_APP_NO_MAIN(wxApp);

static void Print(const wxBitmap& bitmap)
{
    if (!bitmap.IsOk())
    {
        std::cout << "null\n";
        return;
    }
    wxImage image = bitmap.ConvertToImage();
    if (!image.HasAlpha())
        image.InitAlpha();
    std::vector<unsigned char> rgba;
    for (int n = 0; n < image.GetWidth() * image.GetHeight(); ++n)
    {
        rgba.insert(rgba.end(), image.GetData() + 3 * n, image.GetData() + 3 * n + 3);
        rgba.push_back(image.GetAlpha()[n]);
    }
    std::cout << '[' << image.GetWidth() << ',' << image.GetHeight() << ",\""
              << wxBase64Encode(rgba.data(), rgba.size()).ToStdString() << "\"]\n";
}

int main(int argc, char** argv)
{
    const std::string shade = argv[1];
    if (!wxEntryStart(argc, argv) || DemoArtProvider::ART_ROCKET != "rocket")
        return 1;
    wxArtProvider::Push(shade == "system" ? new DemoArtProvider
                        : new DemoArtProvider(shade == "dark" ? DemoArtProvider::Dark : DemoArtProvider::Light));

    std::string method, encoded, client;
    int side;
    double scale;
    while (std::cin >> method >> encoded >> client >> side >> scale)
    {
        const wxMemoryBuffer bytes = wxBase64Decode(encoded);
        const wxString id = wxString::FromUTF8(static_cast<const char*>(bytes.GetData()), bytes.GetDataLen());
        const wxSize size = side ? wxSize(side, side) : wxDefaultSize;
        if (method == "bitmap")
            Print(wxArtProvider::GetBitmap(id, client, size));
        else if (method == "icon")
            Print(wxBitmap(wxArtProvider::GetIconBundle(id, client).GetIconOfExactSize(size)));
        else if (method == "hint")
            std::cout << '[' << wxArtProvider::GetDIPSizeHint(client).x << ',' << wxArtProvider::GetDIPSizeHint(client).y << ",\"\"]\n";
        else
        {
            const wxBitmapBundle bundle = wxArtProvider::GetBitmapBundle(id, client, size);
            Print(bundle.GetBitmap(method == "control" ? bundle.GetDefaultSize() * scale : bundle.GetPreferredBitmapSizeAtScale(scale)));
        }
    }
    wxEntryCleanup();
    return 0;
}
