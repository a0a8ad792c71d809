"""Seeded ways to spoil a message."""

AWKWARD_VALUES = [
    "", " ", "0", "1", "2", "-1", "-0", "Y", "N", "A", "007", "1.5", ".", "1e9", "NaN", "1_000", "+1", "\xb2", "=",
    "\xff\x00", "{0}", "%s", "<b>", "a\nb", "2147483648", "9223372036854775807", "9223372036854775808",
    "9" * 18, "9" * 40, "9" * 5000, "0" * 5000, "0." + "0" * 30 + "1", "x" * 300, "00000000", "99991231", "20260230",
    "00010101-00:00:00", "99991231-23:59:60", "19691231-23:59:59.999", "20260302-09:00:05",
]  # fmt: skip


def mutated_fields(random, fields, tags, values=lambda tag: ()):
    """One to three changes to a list of (tag, value). `values` gives those that mean something for a tag."""
    fields = list(fields)
    for _ in range(random.choice([1, 1, 2, 3])):
        place, kind = random.randrange(len(fields) or 1), random.random()
        tag = fields[place][0] if fields and kind < 0.4 else random.choice(tags)
        sensible = values(tag)
        value = random.choice(sensible if sensible and random.random() < 0.7 else AWKWARD_VALUES)
        if not fields or 0.4 <= kind < 0.75:
            fields.insert(random.choice([place, len(fields)]), (tag, value))
        elif kind < 0.4:
            fields[place] = (tag, value)
        elif kind < 0.9:
            del fields[place]
        else:
            fields.insert(random.randrange(len(fields)), fields[place])
    return fields


def mutated_bytes(random, raw):
    start = random.randrange(len(raw))
    stop = start + random.choice([0, 1, 1, 5, len(raw)])
    return raw[:start] + random.choice([b"", b"\x01", b"=", b"8=FIX", random.randbytes(3), raw[:30]]) + raw[stop:]
