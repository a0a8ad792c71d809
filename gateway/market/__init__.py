"""Books, matching and auctions on integers: no FIX, no reject codes."""
