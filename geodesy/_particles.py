"""Korean particles whose form depends on the sound before them.

A translator cannot know how the value of a {field} will end, so a translation writes both forms, as in {file}을(를).
That double spelling is called the particle's open form. Once the fields are filled, each open form is replaced by the
one form that fits.
"""

from __future__ import annotations

import re
from enum import Enum

OPEN_FORMS = {
    "을": "을(를)",
    "를": "을(를)",
    "이": "이(가)",
    "가": "이(가)",
    "은": "은(는)",
    "는": "은(는)",
    "와": "와(과)",
    "과": "와(과)",
    "으로": "(으)로",
    "로": "(으)로",
}
"""The open form of each particle."""


class _FinalSound(Enum):
    """How a word ends when it is spoken."""

    VOWEL = "a vowel"
    RIEUL = "ㄹ"
    CONSONANT = "any other consonant"


_FITTING_FORMS = {
    "을(를)": {_FinalSound.VOWEL: "를", _FinalSound.RIEUL: "을", _FinalSound.CONSONANT: "을"},
    "이(가)": {_FinalSound.VOWEL: "가", _FinalSound.RIEUL: "이", _FinalSound.CONSONANT: "이"},
    "은(는)": {_FinalSound.VOWEL: "는", _FinalSound.RIEUL: "은", _FinalSound.CONSONANT: "은"},
    "와(과)": {_FinalSound.VOWEL: "와", _FinalSound.RIEUL: "과", _FinalSound.CONSONANT: "과"},
    "(으)로": {_FinalSound.VOWEL: "로", _FinalSound.RIEUL: "로", _FinalSound.CONSONANT: "으로"},
}
_OPEN_FORM = re.compile("|".join(map(re.escape, _FITTING_FORMS)))
# What is not spoken at the end of a text: a remark in brackets, since a particle goes with the word before the remark,
# and punctuation such as a closing quote.
_SILENT_END = re.compile(r"(?<=\S) ?(\([^()]*\)|\[[^][]*\])[\W_]*$|[\W_]+$")
_LOOK_BACK = 200  # characters before a particle in which its word is sought

# Unicode orders the Hangul syllables so that the final consonant changes fastest, through 28 values.
_FINAL_CONSONANTS = 28
_NO_FINAL_CONSONANT = 0
_FINAL_RIEUL = 8

# The most capitals that are said letter by letter, as in EPSG. A longer word with a vowel, as KATEC, is said as a word.
_LONGEST_ABBREVIATION = 4


def _final_sound_of_syllable(syllable: str) -> _FinalSound:
    final_consonant = (ord(syllable) - ord("가")) % _FINAL_CONSONANTS
    if final_consonant == _NO_FINAL_CONSONANT:
        return _FinalSound.VOWEL
    if final_consonant == _FINAL_RIEUL:
        return _FinalSound.RIEUL
    return _FinalSound.CONSONANT


def _final_sound_of_latin(word: str) -> _FinalSound:
    """Return how a Korean reader would end a word of Latin letters or digits.

    Digits are said in Korean: 1, 7 and 8 end in ㄹ (일, 칠, 팔), and 0, 3 and 6 in another consonant (영, 삼, 육).
    """
    lower_case = word.lower()
    has_vowel = re.search("[aeiou]", lower_case) is not None
    is_abbreviation = word.isupper() and len(word) <= _LONGEST_ABBREVIATION
    if is_abbreviation or not has_vowel:  # said letter by letter
        rieul_endings = "[lr178]"
        consonant_endings = "[mn036]"
    else:
        rieul_endings = "le?|[178]"
        consonant_endings = "[mn]e?|ng|ck|[aeiou][ckpt]|[036]"
    if re.search(f"({rieul_endings})$", lower_case):
        return _FinalSound.RIEUL
    if re.search(f"({consonant_endings})$", lower_case):
        return _FinalSound.CONSONANT
    return _FinalSound.VOWEL


def _final_sound(text: str) -> _FinalSound:
    """Return how the last spoken word of `text` ends."""
    spoken = _SILENT_END.sub("", text[-_LOOK_BACK:])
    last_word = re.sub(r".*[^A-Za-z0-9가-힣](?=.)", "", spoken, flags=re.DOTALL)
    if "가" <= last_word[-1:] <= "힣":
        return _final_sound_of_syllable(last_word[-1])
    return _final_sound_of_latin(last_word)


def choose_particles(text: str) -> str:
    """Return the text with each open form, such as 을(를), replaced by the form that fits the word before it."""

    def fitting_form(open_form: re.Match[str]) -> str:
        sound = _final_sound(text[: open_form.start()])
        return _FITTING_FORMS[open_form[0]][sound]

    return _OPEN_FORM.sub(fitting_form, text)
