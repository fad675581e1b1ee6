"""Everything that makes the shipped models. None of it is in the plugin zip or the wheel."""
