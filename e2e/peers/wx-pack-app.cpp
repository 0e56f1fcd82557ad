// An app with the run-time loader, which does what each line of its input says and answers with one
// line of JSON. wx-pack-app.py is the same in Python, and lists the commands.
#include "ArtstackPack.h"
#include "SmallArtProvider.h"
#include "wx-pixels.h"

#include <wx/aui/auibar.h>
#include <wx/generic/statbmpg.h>
#include <wx/listctrl.h>
#include <wx/notebook.h>
#include <wx/tglbtn.h>
#include <wx/treectrl.h>
#include <wx/uiaction.h>
#include <wx/wx.h>

#include <dlfcn.h>
#include <poll.h>
#include <unistd.h>

#include <iostream>
#include <sstream>

typedef artstack::PackProvider Provider;

static wxBitmapBundle Art(const char* id, const wxArtClient& client = wxART_TOOLBAR)
{
    return wxArtProvider::GetBitmapBundle(id, client);
}

class App : public wxApp
{
    bool OnInit() override
    {
        SetExitOnFrameDelete(false);
        wxArtProvider::Push(m_small = new SmallArtProvider(SmallArtProvider::Light));
        wxArtProvider::Push(m_art = new Provider(Provider::Light));
        Bind(Provider::EVT_CHANGED, [this](wxCommandEvent&) { ++m_changes; });
        m_timer.Bind(wxEVT_TIMER, [this](wxTimerEvent&) { Serve(); });
        return m_timer.StartOnce(10);
    }

    void Serve()
    {
        for (pollfd input = {0, POLLIN, 0}; poll(&input, 1, 0) > 0;)
        {
            char bytes[4096];
            const ssize_t count = read(0, bytes, sizeof bytes);
            if (count <= 0)
                return ExitMainLoop();
            m_input.append(bytes, count);
            for (size_t end; (end = m_input.find('\n')) != std::string::npos; m_input.erase(0, end + 1))
                std::cout << Answer(m_input.substr(0, end)) << std::endl;
        }
        m_timer.StartOnce(10);
    }

    std::string Answer(const std::string& line)
    {
        std::istringstream fields(line);
        std::string command, text, client;
        wxSize size;
        double scale = 1;
        fields >> command >> text >> client >> size.x >> size.y >> scale;
        if (command == "bundle")
        {
            const wxBitmapBundle bundle = wxArtProvider::GetBitmapBundle(text, client, size);
            return bundle.IsOk() ? Json(bundle.GetBitmap(bundle.GetPreferredBitmapSizeAtScale(scale))) : "null";
        }
        if (command == "bitmap")
            return Json(wxArtProvider::GetBitmap(text, client, size));
        if (command == "icons")
            return std::to_string(wxArtProvider::GetIconBundle(text, client).GetIconCount());
        if (command == "changes")
            return std::to_string(m_changes);
        if (command == "frame-icon")
            return Json(wxBitmap(m_frame->GetIcons().GetIconOfExactSize(32)));
        if (command == "load")
            m_art->Load(text);
        else if (command == "load-over-small")
            m_small->Load(text);
        else if (command == "unload")
            m_art->Unload();
        else if (command == "shade")
            m_art->SetAppearance(text == "dark" ? Provider::Dark : text == "light" ? Provider::Light : Provider::System);
        else if (command == "refresh")
            m_art->Refresh();
        else if (command == "watch")
            m_art->Watch(text);
        else if (command == "stop")
            m_art->StopWatching();
        else if (command == "replace")
        {
            wxArtProvider::Pop();
            wxArtProvider::Push(m_art = new Provider(Provider::Light));
        }
        else if (command == "window")
            MakeWindow();
        else if (command == "open-menu" || command == "close-menu")
        {
            wxUIActionSimulator user;
            user.MouseMove(command == "open-menu" ? wxPoint(12, 12) : wxPoint(400, 330));
            user.MouseClick();
        }
        else if (command == "desktop")
        {
            void* settings = reinterpret_cast<void* (*)()>(dlsym(RTLD_DEFAULT, "gtk_settings_get_default"))();
            reinterpret_cast<void (*)(void*, ...)>(dlsym(RTLD_DEFAULT, "g_object_set"))(settings, "gtk-theme-name", text.c_str(), nullptr);
        }
        return '"' + m_art->GetError().ToStdString() + '"';
    }

    void MakeWindow()
    {
        m_frame = new wxFrame(nullptr, wxID_ANY, "App", wxPoint(0, 0), wxSize(800, 360));
        m_frame->SetIcons(wxArtProvider::GetIconBundle("frame", wxART_FRAME_ICON));
        wxMenuItem* item = new wxMenuItem(nullptr, wxID_ANY, "Item");
        item->SetBitmap(Art("menu", wxART_MENU));
        wxMenu* menu = new wxMenu;
        menu->Append(item);
        wxMenuBar* bar = new wxMenuBar;
        bar->Append(menu, "File");
        m_frame->SetMenuBar(bar);

        wxToolBar* toolbar = m_frame->CreateToolBar();
        toolbar->AddStretchableSpace();
        toolbar->AddTool(wxID_ANY, "Tool", Art("tool"));
        toolbar->AddTool(wxID_ANY, "Plain", wxArtProvider::GetBitmap("plain-tool", wxART_TOOLBAR));
        toolbar->AddTool(wxID_ANY, "Own", Art("own").GetBitmap(wxDefaultSize).ConvertToImage());
        toolbar->Realize();

        wxPanel* panel = new wxPanel(m_frame);
        wxButton* button = new wxButton(panel, wxID_ANY, "Button");
        button->SetBitmap(Art("button", wxART_BUTTON));
        wxAuiToolBar* aui = new wxAuiToolBar(panel);
        aui->AddTool(wxID_ANY, "Aui", Art("aui"));
        aui->Realize();
        wxStaticBitmap* listener = new wxStaticBitmap(panel, wxID_ANY, Art("event").GetBitmap(wxDefaultSize).ConvertToImage());
        listener->Bind(Provider::EVT_CHANGED, [listener](wxCommandEvent&) { listener->SetBitmap(Art("event").GetBitmap(wxDefaultSize).ConvertToImage()); });
        wxNotebook* book = new wxNotebook(panel, wxID_ANY, wxDefaultPosition, wxSize(100, 80));
        book->SetImages(wxWithImages::Images(size_t(1), Art("tab")));
        book->AddPage(new wxPanel(book), "Tab", true, 0);
        wxTreeCtrl* tree = new wxTreeCtrl(panel, wxID_ANY, wxDefaultPosition, wxSize(100, 80));
        tree->SetImages(wxWithImages::Images(size_t(1), Art("tree")));
        tree->AddRoot("Root", 0);
        wxListCtrl* list = new wxListCtrl(panel, wxID_ANY, wxDefaultPosition, wxSize(100, 80), wxLC_LIST);
        list->SetSmallImages(wxWithImages::Images(size_t(1), Art("list")));
        list->InsertItem(0, "Row", 0);
        wxBoxSizer* row = new wxBoxSizer(wxHORIZONTAL);
        for (wxWindow* control : std::initializer_list<wxWindow*>{
                 button, new wxBitmapButton(panel, wxID_ANY, Art("bitmap-button")),
                 new wxBitmapToggleButton(panel, wxID_ANY, Art("toggle")), new wxStaticBitmap(panel, wxID_ANY, Art("static")),
                 new wxGenericStaticBitmap(panel, wxID_ANY, Art("generic")), aui, listener, book, tree, list})
            row->Add(control, 0, wxTOP, 80);
        panel->SetSizer(row);
        m_frame->Show();
    }

    Provider* m_art = nullptr;
    SmallArtProvider* m_small = nullptr;
    wxFrame* m_frame = nullptr;
    wxTimer m_timer;
    std::string m_input;
    int m_changes = 0;
};

wxIMPLEMENT_APP(App);
