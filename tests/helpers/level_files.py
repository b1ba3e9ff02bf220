"""Writers of simulated digital levels' files, which follow the makers' layouts and use none of the plugin's code.

A line is given as its points, each a name and a height in metres. All sights are 20 m back and 21 m forward.
"""

COLLIMATION_ABOVE = 1.5  # the line of sight lies this far above the higher of its two points
SECOND_READING_OFFSET = 0.0001  # both second readings are this much higher, as after the tripod has risen


def _readings(back, fore, order):
    """Yield each reading of a set-up as its side (B or F), whether it is a second one, its point and its value."""
    collimation = max(back[1], fore[1]) + COLLIMATION_ABOVE
    for index, side in enumerate(order):
        name, height = back if side == "B" else fore
        is_second = side in order[:index]
        yield side, is_second, name, collimation - height + is_second * SECOND_READING_OFFSET


def _orders(method):
    """Yield the order of each set-up's readings. An alternating method swaps back and fore at every other one."""
    order = method.removeprefix("a")
    while True:
        yield order
        if method.startswith("a"):
            order = order.translate(str.maketrans("BF", "FB"))


def m5(kind, information, **values):
    """Return one record. A tag goes into the block in which a DiNi writes it."""
    blocks = [" " * 22] * 3
    for tag, value in values.items():
        block = 2 if tag == "Z" else 1 if tag in ("HD", "dz") else 0
        blocks[block] = f"{tag:<2} {value:14.5f} m   "
    return f"For M5|Adr     1|{kind:<3} {information:<27}|{'|'.join(blocks)}| \r\n"


def m5_point(name, code="", **values):
    return m5("KD1", f"{name:>8}{code:<5}{'':10}{1:>4}", **values)


def m5_message(text, method=""):
    return m5("TO", f"{text:<16}{method:>5}{1:>6}")


def dini(points, method="BF"):
    """Return the text of one line in a DiNi's file."""
    text = m5_message("Start-Line", method) + m5_point(points[0][0], Z=points[0][1])
    for back, fore, order in zip(points, points[1:], _orders(method)):
        for side, _, name, reading in _readings(back, fore, order):
            text += m5_point(name, Rb=reading, HD=20) if side == "B" else m5_point(name, Rf=reading, HD=21)
        text += m5_point(fore[0], Z=fore[1])
    return text + m5_point(points[-1][0], Sh=points[-1][1] - points[0][1]) + m5_message("End-Line")


def gsi(name, words, width=8):
    """Return one block. `words` are lengths in metres by their indices, and are written in hundredths of a mm."""
    text = f"110001+{name:0>{width}} "
    for index, metres in words.items():
        text += f"{index:.<5}8{round(metres * 1e5):+0{width + 1}d} "
    return f"{'*' * (width == 16)}{text}\r\n"


def leica(points, method="BF", width=8):
    """Return the text of one line in a Leica level's file."""
    number = ("BF", "BFFB", "aBF", "aBFFB").index(method) + 1
    text = f"{'*' * (width == 16)}410001+{f'?......{number}':0>{width}} \r\n"
    text += gsi(points[0][0], {"83": points[0][1]}, width)
    indices = {("B", False): "331", ("B", True): "335", ("F", False): "332", ("F", True): "336"}
    for back, fore, order in zip(points, points[1:], _orders(method)):
        for side, is_second, name, reading in _readings(back, fore, order):
            text += gsi(name, {"32": 20 if side == "B" else 21, indices[side, is_second]: reading}, width)
        text += gsi(fore[0], {"573": -1, "574": 41, "83": fore[1]}, width)
    return text
