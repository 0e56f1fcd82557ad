// Draws SVG files with real wx. Each line of input is "side path".
#include "wx-pixels.h"

#include <wx/app.h>
#include <wx/bmpbndl.h>

#include <iostream>
#include <string>

wxIMPLEMENT_APP_NO_MAIN(wxApp);

int main(int argc, char** argv)
{
    if (!wxEntryStart(argc, argv))
        return 1;
    std::string path;
    int side;
    while (std::getline(std::cin >> side >> std::ws, path))
    {
        const wxSize size(side, side);
        const wxBitmapBundle bundle = wxBitmapBundle::FromSVGFile(wxString::FromUTF8(path), size);
        std::cout << Json(bundle.IsOk() ? bundle.GetBitmap(size) : wxBitmap()) << '\n';
    }
    wxEntryCleanup();
    return 0;
}
