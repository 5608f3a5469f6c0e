"""From POMs as they are written to what Maven makes of them. Nothing here knows a database."""
