"""Which of a data file's values a starter may show. A starter is committed, so a column in doubt shows none."""

import re
from collections import Counter

from studyreport.data.raw import number_of
from studyreport.labels import NO_WORDS, YES_WORDS, folded

MOST_LEVELS = 12

_ANSWERS = re.compile(
    "|".join(YES_WORDS | NO_WORDS)
    + r"|[a-fmt2]|(fe)?male|(wo)?m[ae]n|ja|nein|nee|oui|non|s[ií]|sim|não|pos|neg|none|never|ever|former|current"
    r"|unknown|other|refused|don't know|low|medium|high|mild|moderate|severe|(ab)?normal|before|after|pre|post"
    r"|alive|dead|death|died|deceased|surviv(ed|or)|recover(ed|y)?|ill|sick|well|healthy|cured|improved"
    r"|success|fail(ed|ure)|placebo|drug|active|treatment|intervention"
    r"|(un)?(treated|exposed|vaccinated)|(non|ex)?[- ]?smoker"
)
_PERSON = re.compile(
    r"\b(\w*name[sn]?|nom|pr[eé]nom|nombres?|apellidos?|nome|naam|navn|namn|initials|who|identifier"
    r"|([psu]|pt|pat|patient|subj|subject|study|case|record)?id|mrn|ssn|nhs|passport|e?mail|\w*phone|tel|telefon\w*)\b"
    r"|^(first|last|given|family|mobile|contact)( (no|nr|num|number))?$"
    r"|\b(person|patient|subject|participant|respondent|client|child|pupil|student|employee|member|user|mother|father"
    r"|parent|carer|kin|owner|doctor|physician|surgeon|nurse|gp|interviewer|by)( (no|nr|num|number|code))?$"
)
_OF_A_GROUP = re.compile(
    r"(group|arm|treatment|drug|vaccine|site|cent(re|er)|ward|region) (name|id)|(study|trial) name"
)
_PRIVATE = re.compile(
    r"\b(dob|born|\w*birth\w*|geb\w*|naissance|nacimiento|\w*date|datum|fecha|add?ress\w*|street|post ?code"
    r"|postal|zip\w*|plz|lat|latitude|lon|longitude|notes?|comments?|remarks?|text|details?|description)\b"
)
_GROUPING = re.compile(
    r"\b(sex|gender|group|arm|treat\w*|drug|dose|vaccin\w*|expos\w*|smok\w*|outcome|status|result|response|stage|grade"
    r"|severity|type|class|category|level|band|site|cent(re|er)|ward|region|study|trial|strat\w*|visit|occasion|shift)\b"
)
_IDENTIFYING = re.compile(
    r"""
    @ | :// | \d{5} | (\d[\s().-]{0,2}){7}             # addresses on the net, ids, telephones
    | \d+[/.-]\w+[/.-]\d+ | \d.*\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\b.*\d
    | \b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\ \d+,?\ \d{4}
    | \b[a-z]{1,2}\d[a-z\d]?\ ?\d[a-z]{2}\b | \b[a-z]\d[a-z]\ ?\d[a-z]\d\b | ^\d{4}\ ?[a-z]{2}$  # postcodes
    | ^[a-z]{1,4}[-_]?\d{3,}$ | ^(mr|mrs|ms|miss|dr)\b
    | ^\d+\w?\ .*\b(street|st|road|rd|avenue|ave|lane|drive|way|close)\b
    | .{41} | (\S+\ ){6}                               # free text
    """,
    re.VERBOSE,
)
_FULL_NAME = re.compile(r"[^\W\d_][\w'’.-]*,?( [^\W\d_][\w'’.-]+){1,2}")


def words_of(name: str) -> str:
    """A column's name as words: dateOfBirth and date_of_birth alike."""
    return " ".join(re.findall(r"[^\W\d_]+", folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))))


def names_people(name: str) -> bool:
    """A drug's name or a site's id is no person's."""
    words = words_of(name)
    return bool(_PERSON.search(words)) and not _OF_A_GROUP.fullmatch(words)


def is_contact(text: str) -> bool:
    return bool(re.fullmatch(r"\S+@\S+\.\w+|\+\d[\d ()-]{7,}", text.strip()))


def _is_category(name: str, sizes: Counter[str], people: int) -> bool:
    """Values must be shared: the more of them there are, and the less the name says, the more people it takes."""
    words = words_of(name)
    levels = len(sizes)
    if names_people(name) or _PRIVATE.search(words) or any(_IDENTIFYING.search(folded(label)) for label in sizes):
        return False
    is_grouping = bool(_GROUPING.search(words))
    if numbers := [number for label in sizes if (number := number_of(label, False)) is not None]:
        if all(number in (*range(-9, 13), 77, 88, 98, 99, 999) for number in numbers):
            return people >= 2 * levels
        if not is_grouping:
            return False
    if is_grouping:
        return people >= 2 * levels
    are_names = sum(label.istitle() and bool(_FULL_NAME.fullmatch(label)) for label in sizes) == levels
    return not are_names and people >= 2 * levels**2


def showable(name: str, sizes: Counter[str], people: int) -> set[str]:
    """The values that may be shown. `people` is how many the file has at most, however many rows each fills."""
    if len(sizes) > MOST_LEVELS:
        return set()
    answers = {label for label in sizes if _ANSWERS.fullmatch(folded(label))}
    is_numeric = all(number_of(label, False) is not None for label in sizes)
    if len(answers) == len(sizes) or (len(answers) > 1 and not is_numeric and not _is_category(name, sizes, people)):
        return answers
    if not _is_category(name, sizes, people):
        return set()
    # Text that only one row has may be a remark about that person.
    return {label for label in sizes if is_numeric or label in answers or sizes[label] > 1}
