// Loads the frame of an XRC file over an exported provider, and prints the colour in the middle of
// each control's bitmap, with its width.
#include <wx/wx.h>
#include <wx/xrc/xmlres.h>

#include "DemoArtProvider.h"

#include <cstdio>

static void Print(const wxBitmap& bitmap)
{
    const wxImage image = bitmap.ConvertToImage();
    const int at = image.GetWidth() / 2;
    std::printf("%d %d %d %d\n", image.GetWidth(), image.GetRed(at, at), image.GetGreen(at, at), image.GetBlue(at, at));
}

class App : public wxApp
{
    bool OnInit() override { return true; }

    int OnRun() override
    {
        wxArtProvider::Push(new DemoArtProvider(DemoArtProvider::Light));
        wxXmlResource::Get()->InitAllHandlers();
        wxFrame* frame = wxXmlResource::Get()->Load(argv[1]) ? wxXmlResource::Get()->LoadFrame(nullptr, "main") : nullptr;
        if (!frame)
            return 1;
        Print(frame->GetToolBar()->FindById(XRCID("tool"))->GetNormalBitmap());
        Print(frame->GetMenuBar()->FindItem(XRCID("item"))->GetBitmap());
        Print(XRCCTRL(*frame, "picture", wxStaticBitmap)->GetBitmap());
        delete frame;
        return 0;
    }
};

wxIMPLEMENT_APP(App);
