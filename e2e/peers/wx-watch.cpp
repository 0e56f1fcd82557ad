// An app whose toolbar follows the pack file that it is given. Its window is at the top left of the screen. It
// obeys "dark" and "load PATH" on stdin, until that closes.
#include <wx/wx.h>

#include "ArtstackPack.h"

#include <iostream>
#include <thread>

class App : public wxApp
{
    bool OnInit() override
    {
        m_art = new artstack::PackProvider(artstack::PackProvider::Light);
        wxArtProvider::Push(m_art);
        m_art->Watch(argv[1]);

        wxFrame* frame = new wxFrame(nullptr, wxID_ANY, "App", wxPoint(0, 0), wxSize(150, 90));
        wxToolBar* toolbar = frame->CreateToolBar();
        toolbar->AddTool(wxID_ANY, "Folder", wxArtProvider::GetBitmapBundle(wxART_FOLDER, wxART_TOOLBAR));
        toolbar->Realize();
        frame->Show();

        std::thread([this, frame] {
            for (std::string line; std::getline(std::cin, line);)
                CallAfter([this, line] { Obey(line); });
            CallAfter([frame] { frame->Destroy(); });
        }).detach();
        return true;
    }

    void Obey(const std::string& line)
    {
        if (line == "dark")
            m_art->SetAppearance(artstack::PackProvider::Dark);
        else
        {
            m_art->StopWatching();
            if (!m_art->Load(wxString::FromUTF8(line.substr(5))))
                std::cerr << m_art->GetError() << std::endl;
        }
        m_art->Refresh();
    }

    artstack::PackProvider* m_art = nullptr;
};

wxIMPLEMENT_APP(App);
