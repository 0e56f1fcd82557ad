"""Asks real GTK which of a theme's icons it can load. Arguments: BASE THEME. Reads a list of names."""
import json
import sys

import gi

gi.require_version("Gtk", "3.0")
from gi.repository import GLib, Gtk

theme = Gtk.IconTheme()
theme.set_search_path([sys.argv[1]])
theme.set_custom_theme(sys.argv[2])


def loads(name):
    try:
        return theme.lookup_icon(name, 16, 0).load_icon() is not None
    except GLib.Error:
        return False


print(json.dumps([loads(name) for name in json.load(sys.stdin)]))
