"""What the name and the stated height of a levelled point say of it, before any heights are compared."""

from __future__ import annotations

import re
import unicodedata

from ..formats.text import letters_and_digits

# BM1, T.B.M.2, RP3, 가수준점, and the numbers of the unified control points, such as U0123 and U대전05.
_BENCH_MARK = re.compile(r"[a-z]?bm|rp|.*(?:수준점|기준점|기지점)|u(?:[0-9]{4}|[가-힣]+[0-9]+)$")
_TEMPORARY = re.compile(
    r"(?:t\.?p|i\.?p|이기점|이점|전환점|중간점)(?![a-z]{2}).*"  # a turning point or an intermediate sight
    r"|(?:no|sta)?[ .]*[0-9]+(?: ?\+ ?[0-9.]+)?"  # a plain number, or a chainage such as No.3+10
)
# A bare TP or 기지점; the +10 that follows any station; and the @12 of a point that has no name.
_LABEL = re.compile(r"(?:t\.?p|i\.?p)\.?|이기점|이점|전환점|중간점|기지점|\+ ?[0-9.]+|@[0-9]+")
_PLACE_NUMBER = re.compile(r" \([0-9]+\)$")  # tells the places of one name apart, as in TP1 (2)


def is_bench_mark(name: str) -> bool:
    """Return whether a name is one that is given to a permanent mark."""
    return bool(_BENCH_MARK.match(letters_and_digits(name)))


def _plain(name: str) -> str:
    return unicodedata.normalize("NFKC", _PLACE_NUMBER.sub("", name)).lower()


def is_label(name: str) -> bool:
    """Return whether a name says only what kind of point it is, and so never shows that two visits are one."""
    return bool(_LABEL.fullmatch(_plain(name)))


def is_temporary(name: str) -> bool:
    """Return whether a name is of the kind that each line uses afresh, such as TP1, 101 or No.3. A label is too."""
    return bool(_TEMPORARY.fullmatch(_plain(name))) or is_label(name)


def is_made_up(height: float) -> bool:
    """Return whether a line's starting height is round, such as 0, 50 or 100 m, and so may not be the true one."""
    return height % 10 == 0
