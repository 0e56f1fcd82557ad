"""Asks real GTK 3 what `artstack lookup --batch` is asked: gtk-lookup.py THEME [BASE]..."""
import json
import sys

import gi

gi.require_version("Gtk", "3.0")
from gi.repository import Gtk

theme = Gtk.IconTheme()
if sys.argv[2:]:
    theme.set_search_path(sys.argv[2:])
theme.set_custom_theme(sys.argv[1])
paths = []
for name, size, scale in json.load(sys.stdin):
    info = theme.lookup_icon_for_scale(name, size, scale, 0)
    path = info and info.get_filename()
    # A few icons are compiled into GTK itself and are no file.
    paths.append(None if not path or path.startswith("/org/gtk/") else path)
print(json.dumps(paths))
