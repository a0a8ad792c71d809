"""The configuration: TOML files to checked, typed settings."""
