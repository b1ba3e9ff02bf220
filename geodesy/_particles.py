"""Korean particles whose form depends on the sound before them. A translation writes both forms, as in {file}을(를)."""

from __future__ import annotations

import re

OPEN_FORMS = {"을": "을(를)", "를": "을(를)", "이": "이(가)", "가": "이(가)", "은": "은(는)", "는": "은(는)"}
OPEN_FORMS |= {"와": "와(과)", "과": "와(과)", "으로": "(으)로", "로": "(으)로"}
# After a vowel, after ㄹ, and after any other consonant.
_FORMS = {
    "을(를)": "를 을 을",
    "이(가)": "가 이 이",
    "은(는)": "는 은 은",
    "와(과)": "와 과 과",
    "(으)로": "로 로 으로",
}
_OPEN = re.compile("|".join(map(re.escape, _FORMS)))
# A particle goes with the word before a bracket, and closing marks have no sound.
_SILENT = re.compile(r"(?<=\S) ?(\([^()]*\)|\[[^][]*\])[\W_]*$|[\W_]+$")


def _ending(text: str) -> int:
    """0 for a vowel, 1 for ㄹ and 2 for another consonant, as a Korean reader would say the last word."""
    word = re.sub(r".*[^A-Za-z0-9가-힣](?=.)", "", _SILENT.sub("", text[-200:]), flags=re.DOTALL)
    if "가" <= word[-1:] <= "힣":
        return {0: 0, 8: 1}.get((ord(word[-1]) - ord("가")) % 28, 2)
    spelled_out = not re.search("[aeiou]", word.lower()) or (word.isupper() and len(word) < 5)
    like_l, closed = ("[lr178]", "[mn036]") if spelled_out else ("le?|[178]", "[mn]e?|ng|ck|[aeiou][ckpt]|[036]")
    return 1 if re.search(f"({like_l})$", word.lower()) else 2 if re.search(f"({closed})$", word.lower()) else 0


def settled(text: str) -> str:
    """The text with the one form of each particle that fits."""
    return _OPEN.sub(lambda found: _FORMS[found[0]].split()[_ending(text[: found.start()])], text)
