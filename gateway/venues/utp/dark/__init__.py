"""The extended order (Ue) and the dark orders that it carries. docs/utp-dark.md gives our readings."""
