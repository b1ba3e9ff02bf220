"""Writers of simulated total stations' files, which follow the makers' layouts and use none of the plugin's code.

Each takes a list of `Occupation`s. Angles are degrees and lengths metres. The text is to be encoded as CP949, in which
a Korean letter takes two columns.
"""

from typing import NamedTuple
from xml.sax.saxutils import escape


class Shot(NamedTuple):
    name: str
    direction: float
    zenith: float
    slope: float
    height: float = 1.5
    code: str = ""


class Occupation(NamedTuple):
    station: str
    height: float
    shots: list


def _padded(text, width, left=False, fill=" "):
    padding = fill * (width - len(text.encode("cp949")))
    return text + padding if left else padding + text


def _dms_digits(degrees):
    """Return an angle as DDDMMSS, to the second."""
    minutes, seconds = divmod(round(degrees * 3600), 60)
    return f"{minutes // 60:03}{minutes % 60:02}{seconds:02}"


def packed(degrees):
    digits = _dms_digits(degrees)
    return f"{int(digits[:3])}.{digits[3:]}"


def _lines(lines):
    return "".join(f"{line}\r\n" for line in lines)


def sdr(occupations, version=33, options="113111"):
    name_width, number_width = (16, 16) if version == 33 else (4, 10)
    per_degree = {"1": 1, "2": 400 / 360, "3": 6400 / 360}[options[0]]
    per_metre = {"1": 1, "2": 1 / 0.3048}[options[1]]

    def record(kind, names, numbers, code=""):
        cells = [_padded(name, name_width) for name in names]
        cells += [_padded("" if number is None else f"{number:.5f}", number_width, left=True) for number in numbers]
        return kind + "".join(cells) + _padded(code, 16, left=True)

    lines = [f"00NMSDR{version} V04-04.02     12-Mar-26 09:30 {options}"]
    for station, height, shots in occupations:
        lines.append(record("02TP", [station], [None, None, None, height * per_metre]))
        for shot in shots:
            lines.append(record("03NM", [], [shot.height * per_metre]))
            numbers = [shot.slope * per_metre, shot.zenith * per_degree, shot.direction * per_degree]
            lines.append(record("09F2" if shot.zenith > 180 else "09F1", [station, shot.name], numbers, shot.code))
    return _lines(lines)


def gsi(occupations, width=16):
    def word(head, data):
        return f"{head}+{_padded(str(data), width, fill='0')} "

    lines = []
    for station, height, shots in occupations:
        lines.append(word("410001", 21) + word("42....", station) + word("43....", round(height * 1000)))
        for shot in shots:
            line = word("110002", shot.name)
            line += word("21.324", _dms_digits(shot.direction) + "0") + word("22.324", _dms_digits(shot.zenith) + "0")
            line += word("31..00", round(shot.slope * 1000)) + word("87..10", round(shot.height * 1000))
            lines.append(line + word("71....", shot.code))
    return _lines("*" * (width == 16) + line for line in lines)


def gts7(occupations):
    lines = ["GTS-700 v3.1", "UNITS   M,D"]
    for station, height, shots in occupations:
        lines.append(f"STN     {station},{height:.3f},")
        for shot in shots:
            lines.append(f"SS      {shot.name},{shot.height:.3f},{shot.code}")
            lines.append(f"SD      {packed(shot.direction)}0,{packed(shot.zenith)}0,{shot.slope:.4f}")
    return _lines(lines)


def gts210(occupations):
    text = ""
    for station, height, shots in occupations:
        text += f"_'{station}_(_){height:.3f}"
        for shot in shots:
            angles = f"{_dms_digits(shot.zenith)}+{_dms_digits(shot.direction)}d"
            text += f"_+{shot.name}_ ?+{round(shot.slope * 1000):08}m{angles}+00000000t60+00+00103"
            text += f"_*{shot.code}_,{shot.height:.3f}"
    return text + "_"


def in_blocks(stream):
    """Return the bytes of a GTS-210's stream as they come from the cable."""
    blocks = [stream[start : start + 128] for start in range(0, len(stream), 128)]
    return b"".join(b"\x02%s%d099\x03\r\n" % (block.ljust(128), count % 10) for count, block in enumerate(blocks))


def nikon(occupations):
    lines = ["CO,Nikon RAW data format V2.00", "CO,Dist Units: Metres", "CO,Angle Units: DDDMMSS"]
    for station, height, shots in occupations:
        lines.append(f"ST,{station},,,,{height:.3f},0.0000,0.0000")
        for shot in shots:
            angles = f"{packed(shot.direction)},{packed(shot.zenith)}"
            lines.append(f"SS,{shot.name},{shot.height:.3f},{shot.slope:.3f},{angles},10:15:02,{shot.code}")
    return _lines(lines)


def m5_record(kind, information, *values):
    """Return one record. Each value is a tag, a number as text, and a unit."""
    blocks = [f"{tag:<2} {number:>14} {unit:<4}" for tag, number, unit in values]
    blocks += [" " * 22] * (3 - len(blocks))
    return f"For M5|Adr 00001|{kind:<3} {_padded(information, 27, left=True)}|{'|'.join(blocks)}| "


def m5_point(name, code, *values):
    return m5_record("PI1", " " * 10 + _padded(code, 5, left=True) + _padded(name, 12), *values)


def m5(occupations):
    lines = []
    for station, height, shots in occupations:
        lines.append(m5_record("TI", "KN STAT"))
        lines.append(m5_point(station, "S", *((axis, "0.000", "m") for axis in "YXZ")))
        lines.append(m5_record("TI", "", ("Om", "0.0000", "DMS")))
        for shot in shots:
            lines.append(m5_record("TI", "INPUT", ("th", f"{shot.height:.3f}", "m"), ("ih", f"{height:.3f}", "m")))
            angles = [("Hz", packed(shot.direction), "DMS"), ("V1", packed(shot.zenith), "DMS")]
            lines.append(m5_point(shot.name, shot.code, ("SD", f"{shot.slope:.3f}", "m"), *angles))
    return _lines(lines)


def jobxml(occupations, prism_constant=-0.03, ppm=12):
    def element(tag, content, identifier=""):
        return f"<{tag} ID='{identifier}'>{content}</{tag}>\n" if identifier else f"<{tag}>{content}</{tag}>"

    def fields(**values):
        # Letters outside ASCII are written as references, so that the text is the same in any encoding.
        texts = {tag: escape(str(value)).encode("ascii", "xmlcharrefreplace").decode() for tag, value in values.items()}
        return "".join(element(tag, text) for tag, text in texts.items())

    book = element("AtmosphereRecord", fields(PPM=ppm), "air")
    for number, (station, height, shots) in enumerate(occupations):
        book += element(
            "StationRecord", fields(StationName=station, TheodoliteHeight=height, AtmosphereID="air"), f"s{number}"
        )
        for index, shot in enumerate(shots):
            target = f"t{number}-{index}"
            book += element("TargetRecord", fields(PrismConstant=prism_constant, TargetHeight=shot.height), target)
            raw_distance = (shot.slope - prism_constant) / (1 + ppm / 1e6)
            circle = fields(HorizontalCircle=shot.direction, VerticalCircle=shot.zenith, EDMDistance=raw_distance)
            about = fields(
                Name=shot.name, Code=shot.code, Method="DirectReading", StationID=f"s{number}", TargetID=target
            )
            book += element("PointRecord", about + element("Circle", circle), f"p{number}-{index}")
    return f'<?xml version="1.0"?>\n<JOBFile version="6.27">\n<FieldBook>\n{book}</FieldBook></JOBFile>\n'


def rw5(occupations):
    lines = ["JB,NMSIMULATED,DT03-12-2026,TM09:30:00", "MO,AD0,UN1,SF1.00000000,EC0,EO0.0,AU0"]
    for station, height, shots in occupations:
        lines += [f"OC,OP{station},N ,E ,EL", f"LS,HI{height:.3f}"]
        for shot in shots:
            angles = f"AR{packed(shot.direction)},ZE{packed(shot.zenith)}"
            lines += [
                f"LS,HR{shot.height:.3f}",
                f"SS,OP{station},FP{shot.name},{angles},SD{shot.slope:.3f},--{shot.code}",
            ]
    return _lines(lines)


WRITERS = {
    "Sokkia SDR33": sdr,
    "Sokkia SDR2x": lambda occupations: sdr(occupations, version=20),
    "Leica GSI": gsi,
    "Topcon GTS-7": gts7,
    "Topcon GTS-210": gts210,
    "Nikon RAW": nikon,
    "Trimble M5": m5,
    "Trimble JobXML": jobxml,
    "RW5": rw5,
}
"""A writer for each format, by the name that the plugin gives the format."""
