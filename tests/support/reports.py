"""What a reader finds in a report: its HTML, and its PDF."""

import re
import zlib
from html.parser import HTMLParser


class Page(HTMLParser):
    """``tables`` holds rows of cells, and ``shapes`` the elements' attributes by their class."""

    def __init__(self, result, folder, inputs=None):
        super().__init__()
        self.tags, self.attributes, self.texts, self.tables, self.shapes = [], set(), [], [], {}
        self._in_cell, self._element = False, {}
        result.write_report(folder / "report.html", inputs)
        self.html = (folder / "report.html").read_text(encoding="utf-8")
        self.feed(self.html[self.html.index("<body>") :])
        self.text = " ".join(self.texts)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes.update(name for name, _ in attributes)
        self._element, self._in_cell = dict(attributes), tag in ("td", "th")
        self.shapes.setdefault(self._element.get("class"), []).append(self._element)
        if tag == "table":
            self.tables.append([])
        elif tag == "tr":
            self.tables[-1].append([])
        elif self._in_cell:
            self.tables[-1][-1].append("")

    def handle_endtag(self, tag):
        self._in_cell, self._element = False, {}

    def handle_data(self, data):
        self.texts.append(data)
        self._element["text"] = data
        if self._in_cell:
            self.tables[-1][-1][-1] += data

    def fact(self, name):
        """The cell that follows the first with this text."""
        rows = (row for table in self.tables for row in table if name in row[:-1])
        return next(row[row.index(name) + 1] for row in rows)

    def table(self, heading):
        """The first table with this heading: by each row's first cell, its cells by heading."""
        head, *rows = next(table for table in self.tables if heading in table[0])
        return {row[0]: dict(zip(head, row)) for row in rows}


def points_of(shape):
    """The vertices of an SVG path, or the centre of an ellipse."""
    pairs = re.findall(r"(-?[\d.]+),(-?[\d.]+)", shape.get("d") or shape["transform"])
    return [(float(x), float(y)) for x, y in pairs]


def pdf_pages(content):
    """The runs of text on each page of a PDF that Qt wrote, read through its fonts' own maps."""
    objects = dict(re.findall(rb"(?s)\n(\d+) 0 obj\s(.*?)endobj", content))

    def reference(key, inside):
        return objects[re.search(key + rb"\s*(\d+) 0 R", inside)[1]]

    def stream(inside):
        data = inside[inside.index(b"stream\n") + 7 :]
        return zlib.decompressobj().decompress(data) if b"FlateDecode" in inside else data

    def letters(font):
        ranges = stream(reference(b"/ToUnicode", objects[font])).partition(b"beginbfrange")[2]
        found = {}
        for first, last, codes in re.findall(rb"<(\w+)> <(\w+)> (\[[^]]*\]|<\w+>)", ranges):
            codes, glyphs = re.findall(rb"\w+", codes), range(int(first, 16), int(last, 16) + 1)
            for step, glyph in enumerate(glyphs):
                code = int(codes[step], 16) if step < len(codes) else int(codes[0], 16) + step
                found[glyph] = chr(code)
        return found

    pages, fonts = [], {}
    for number in re.findall(rb"(\d+) 0 R", re.search(rb"/Kids\s*\[([^]]*)\]", content)[1]):
        pages.append([])
        drawn = stream(reference(b"/Contents", objects[number]))
        for font, run in re.findall(rb"(?s)BT\s*/F(\d+)(.*?)ET\n", drawn):
            fonts[font] = fonts.get(font) or letters(font)
            glyphs = re.findall(rb"<(\w{4})> Tj", run)
            pages[-1].append("".join(fonts[font][int(g, 16)] for g in glyphs).replace("\t", " "))
    return pages
