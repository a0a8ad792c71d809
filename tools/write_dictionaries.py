"""Rewrites dictionaries/*.xml, the client's dictionaries, after a change in dictionaries/interface/.

Run it as: .venv/bin/python tools/write_dictionaries.py
"""

from gateway.fix.dictionary.write_xml import interface_files
from gateway.resources import DICTIONARIES

if __name__ == "__main__":
    for name, text in interface_files().items():
        (DICTIONARIES / name).write_text(text, encoding="utf-8")
        print(DICTIONARIES / name)
