// Asks real wxArtProvider with an exported pack pushed, as wx-art.py does. Each line of input is
// "method base64-id client side scale"; the argument is light, dark or system.
#include "DemoArtProvider.h"
#include "wx-pixels.h"

#include <wx/base64.h>
#include <wx/iconbndl.h>
#include <wx/wx.h>

#include <iostream>
#include <string>

wxIMPLEMENT_APP_NO_MAIN(wxApp);

static void Print(const wxBitmap& bitmap)
{
    std::cout << Json(bitmap) << '\n';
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
