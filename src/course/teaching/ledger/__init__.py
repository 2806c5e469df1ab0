"""How a gradebook takes further work, and keeps what was typed into it."""
