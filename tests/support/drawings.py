"""A small DXF, written group by group, so that no test needs a CAD library."""


def record(kind, *groups):
    pairs = [(0, kind), *zip(groups[::2], groups[1::2])]
    return "".join(f"{code}\n{value}\n" for code, value in pairs)


def section(name, *records):
    return record("SECTION", 2, name) + "".join(records) + record("ENDSEC")


def write_dxf(path, entities, blocks=()):
    """Of AutoCAD 2010, so in UTF-8. An entity is its kind, its CAD layer, and its groups."""
    header = "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1024\n9\n$DWGCODEPAGE\n3\nANSI_1252\n"
    colors = {"WALLS": 1, "Räume": 5, "ROAD": 3, "OFF": -6}
    layers = [record("LAYER", 2, name, 70, 0, 62, color) for name, color in colors.items()]
    numbered = [
        record(kind, 5, f"{256 + n:X}", 8, *groups) for n, (kind, *groups) in enumerate(entities)
    ]
    parts = [
        header + record("ENDSEC"),
        section("TABLES", record("TABLE", 2, "LAYER"), *layers, record("ENDTAB")),
        section("BLOCKS", *blocks),
        section("ENTITIES", *numbered),
        record("EOF"),
    ]
    path.write_text("".join(parts), encoding="utf-8")
    return path


def block(name, *entities):
    inside = "".join(record(kind, 8, *groups) for kind, *groups in entities)
    return record("BLOCK", 8, "0", 2, name, 70, 0, 10, 0, 20, 0) + inside + record("ENDBLK")


def floor_plan(path):
    """A red wall, a green and a magenta line in a block, a cyan area, a point and two texts."""
    tree = block(
        "TREE",
        ("LINE", "0", 62, 3, 10, -1, 20, 0, 11, 1, 21, 0),
        ("LINE", "0", 62, 6, 10, 0, 20, -1, 11, 0, 21, 1),
    )
    entities = [
        ("LINE", "WALLS", 10, 0, 20, 0, 11, 100, 21, 0),
        ("TEXT", "Räume", 10, 10, 20, 20, 40, 8.125, 50, 12.345, 1, 'Küche "A", (1)'),
        ("MTEXT", "WALLS", 62, 30, 10, 10, 20, 60, 40, 5, 71, 1, 1, "Łąka\\Pzwei"),
        ("SOLID", "0", 62, 4, 10, 70, 20, 50, 11, 90, 21, 50, 12, 70, 22, 70, 13, 90, 23, 70),
        ("INSERT", "0", 2, "TREE", 10, 50, 20, 80, 41, 10, 42, 10),
        ("POINT", "0", 10, 95, 20, 95),
        ("LINE", "OFF", 10, 0, 20, 40, 11, 100, 21, 40),
    ]
    return write_dxf(path, entities, [tree])
