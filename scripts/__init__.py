"""Tools for developers. They are not in the plugin zip or the wheel."""
