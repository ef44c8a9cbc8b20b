import json
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xle_bridge import Analyser
from xle_bridge.apps.numbers.words import Numbers
from xle_bridge.errors import InputError

LANGUAGES = ("ta", "ml", "mr")
LARGEST_ASKED = 999_99_99_999

analyser = cache(Analyser.load)


@cache
def numbers(code):
    return Numbers(analyser(code))


def rows(tables):
    """The cases of each language, which are parted by bars and line ends. The first word is a key."""
    cells = ((code, cell) for code in LANGUAGES for cell in tables[code].replace("\n", "|").split("|"))
    return [(code, *cell.split(maxsplit=1)) for code, cell in cells if cell.strip()]


def meaning(key):
    """21 is a cardinal, 21th an ordinal, and 21:dat or 21th:dat a form of it."""
    number, _, form = key.partition(":")
    return int(number.removesuffix("th")), number.endswith("th"), form or None


WRITTEN = {
    "ta": """
        0 பூஜ்ஜியம் | 7 ஏழு | 12 பன்னிரண்டு | 19 பத்தொன்பது | 21 இருபத்தொன்று | 32 முப்பத்திரண்டு
        43 நாற்பத்துமூன்று | 55 ஐம்பத்தைந்து | 66 அறுபத்தாறு | 87 எண்பத்தேழு | 99 தொண்ணூற்றொன்பது
        100 நூறு | 108 நூற்றெட்டு | 110 நூற்றுப்பத்து | 150 நூற்றைம்பது | 365 முந்நூற்று அறுபத்தைந்து
        900 தொள்ளாயிரம் | 1001 ஆயிரத்து ஒன்று | 1330 ஆயிரத்து முந்நூற்றுமுப்பது
        1947 ஆயிரத்துத் தொள்ளாயிரத்து நாற்பத்தேழு | 2015 இரண்டாயிரத்துப் பதினைந்து | 3000 மூவாயிரம்
        5000 ஐயாயிரம் | 10000 பத்தாயிரம் | 11000 பதினோராயிரம் | 21000 இருபத்தோராயிரம் | 50000 ஐம்பதாயிரம்
        100000 ஒரு லட்சம் | 250000 இரண்டு லட்சத்து ஐம்பதாயிரம் | 3100000 முப்பத்தொரு லட்சம்
        10000000 ஒரு கோடி | 12000000 ஒரு கோடியே இருபது லட்சம்
        9990000000 தொள்ளாயிரத்துத் தொண்ணூற்றொன்பது கோடி | -3 மைனஸ் மூன்று
        1th முதலாவது | 2th இரண்டாவது | 21th இருபத்தொன்றாவது | 100th நூறாவது | 1000th ஆயிரமாவது
        1th:short முதலாம் | 10th:short பத்தாம் | 3th:loc மூன்றாவதில் | 10000000th ஒரு கோடியாவது
        6:acc ஆறை | 100:acc நூற்றை | 25:dat இருபத்தைந்துக்கு | 2000:loc இரண்டாயிரத்தில்
        10:inst பத்தால் | 200:gen இருநூற்றின் | 50000000:dat ஐந்து கோடிக்கு
    """,
    "ml": """
        0 പൂജ്യം | 9 ഒമ്പത് | 12 പന്ത്രണ്ട് | 21 ഇരുപത്തൊന്ന് | 32 മുപ്പത്തിരണ്ട് | 45 നാൽപ്പത്തഞ്ച്
        53 അമ്പത്തിമൂന്ന് | 87 എൺപത്തേഴ് | 99 തൊണ്ണൂറ്റൊമ്പത് | 108 നൂറ്റെട്ട് | 110 നൂറ്റിപ്പത്ത്
        150 നൂറ്റമ്പത് | 365 മുന്നൂറ്ററുപത്തഞ്ച് | 500 അഞ്ഞൂറ് | 900 തൊള്ളായിരം | 1001 ആയിരത്തൊന്ന്
        1100 ആയിരത്തൊരുനൂറ് | 1947 ആയിരത്തിത്തൊള്ളായിരത്തിനാൽപ്പത്തേഴ് | 2000 രണ്ടായിരം | 3000 മൂവായിരം
        5000 അയ്യായിരം | 8000 എണ്ണായിരം | 10000 പതിനായിരം | 20000 ഇരുപതിനായിരം | 25000 ഇരുപത്തയ്യായിരം
        100000 ഒരു ലക്ഷം | 250000 രണ്ട് ലക്ഷത്തി അമ്പതിനായിരം | 10000000 ഒരു കോടി
        9990000000 തൊള്ളായിരത്തിത്തൊണ്ണൂറ്റൊമ്പത് കോടി
        1th ഒന്നാം | 21th ഇരുപത്തൊന്നാം | 100th നൂറാം | 3th:long മൂന്നാമത്തെ | 1000th:long ആയിരാമത്തെ
        5:dat അഞ്ചിന് | 10:loc പത്തിൽ | 100:gen നൂറിന്റെ | 1000:loc ആയിരത്തിൽ | 20000000:gen രണ്ട് കോടിയുടെ
    """,
    "mr": """
        0 शून्य | 9 नऊ | 16 सोळा | 19 एकोणीस | 28 अठ्ठावीस | 35 पस्तीस | 42 बेचाळीस | 56 छप्पन्न
        67 सदुसष्ट | 79 एकोणऐंशी | 84 चौऱ्याऐंशी | 99 नव्व्याण्णव | 100 शंभर | 108 एकशे आठ | 200 दोनशे
        365 तीनशे पासष्ट | 1000 एक हजार | 1100 एक हजार एकशे | 1947 एक हजार नऊशे सत्तेचाळीस
        100000 एक लाख | 250000 दोन लाख पन्नास हजार | 1000000000 शंभर कोटी | 9990000000 नऊशे नव्व्याण्णव कोटी
        1th पहिला | 2th दुसरा | 4th चौथा | 5th पाचवा | 9th नववा | 12th बारावा | 20th विसावा | 50th पन्नासावा
        100th शंभरावा | 1th:fem पहिली | 10th:fem दहावी | 3th:obl तिसऱ्या | 21th:obl एकविसाव्या | 7th:neut सातवे
        1:dat एकाला | 10:among दहापैकी | 2000:gen दोन हजाराचा | 100:than शंभरपेक्षा | -2 उणे दोन
    """,
}
ALSO_READ = {
    "ta": """
        21 இருபத்து ஒன்று | 21 இருபத்தி ஒன்று | 21 இருபத்தியொன்று | 21 இருபத்தொரு | 25 இருபத்து-ஐந்து
        13 பதிமூன்று | 300 முன்னூறு | 125 நூற்றிருபத்தைந்து | 110 நூற்றி பத்து | 1000 ஓராயிரம் | 2000 ஈராயிரம்
        5000 ஐந்து ஆயிரம் | 1990 ஆயிரத்தி தொள்ளாயிரத்தி தொண்ணூறு | 100000 இலட்சம் | 100000 நூறாயிரம்
        100000000 பத்துக் கோடி | 12000000 ஒரு கோடி இருபது லட்சம் | 150000 ஒன்றரை லட்சம் | 25000000 2.5 கோடி
        120000 1 லட்சத்து 20 ஆயிரம் | 3000000 மூன்று மில்லியன் | 10000000000 ஆயிரம் கோடி
        2024 ௨௦௨௪ | 1947 ௲௯௱௪௰௭ | 100000 1,00,000 | 1th முதல் | 1th ஒன்றாவது | 5th 5வது | 5th:short ஐந்தாம்
        5:dat ஐந்திற்கு | 2020:loc 2020இல் | 25:dat+also இருபத்தைந்துக்கும் | 2:also இரண்டும்
    """,
    "ml": """
        9 ഒൻപത് | 50 അൻപത് | 40 നാല്പത് | 40 നാൽപത് | 21 ഇരുപത്തിയൊന്ന് | 21 ഇരുപത്തി ഒന്ന് | 200 ഇരുന്നൂറ്
        108 നൂറ്റിയെട്ട് | 110 നൂറ്റി പത്ത് | 1947 ആയിരത്തി തൊള്ളായിരത്തി നാൽപ്പത്തിയേഴ് | 8000 എട്ടായിരം
        11000 പതിനൊന്നായിരം | 100000 ഒരുലക്ഷം | 1000000 പത്തു ലക്ഷം | 150000 ഒന്നര ലക്ഷം | 108 ൧൦൮
        40 നാല്\u200dപ്പത് | 5th 5-ാം | 1th ആദ്യത്തെ | 50000000 5 കോടി
        1000 ഒരായിരം | 1111 ആയിരത്തിയൊരുന്നൂറ്റിപ്പതിനൊന്ന് | 5:loc+abl അഞ്ചിൽ നിന്ന്
    """,
    "mr": """
        100 एकशे | 200 दोन शे | 1947 एकोणीसशे सत्तेचाळीस | 28 अठ्ठाविस | 28 अट्ठावीस | 61 एकसष्ठ
        74 चौर्\u200dयाहत्तर | 150 दीडशे | 250 अडीचशे | 3500 साडेतीन हजार | 125000 सव्वा लाख | 1750 पावणेदोन हजार
        1000 हजार | 2000000000 दोन अब्ज | 108 १०८ | 25000 २५ हजार | 5th ५वा | 101th एकशे पहिला
        20:loc विसात | 20:dat विसाला | 200000:gen दोन लाखांच्या
    """,
}
ILL_FORMED = {
    "ta": """
        - இருபது முப்பது | - ஐந்து இருபது | - இருபது ஐந்து | - இருபத்து | - இருபத்துப் பத்து | - நூற்று இருநூறு
        - ஆயிரம் ஆயிரம் | - ஆயிரத்து இரண்டு லட்சத்து | - இரண்டு கோடியே மூன்று கோடி | - இருபத்துப் பூஜ்ஜியம்
        - ஐந்தாவது ஆயிரம் | - ஐந்துக்கு நூறு | - ஒன்றரை | - மரம் | - 2.5 | - 1,2,3 | - 5 5 | - ௰௰ | - -ஐந்து
    """,
    "ml": "- ഇരുപത് മുപ്പത് | - അഞ്ച് ഇരുപത് | - ഇരുപത്തി | - നൂറ്റിനൂറ് | - ലക്ഷം ലക്ഷം | - ഒന്ന് രണ്ട് | - മരം",
    "mr": """
        - वीस एक | - एक तीस | - शे | - शंभर पाच | - हजार हजार
        - दोन हजार तीन हजार | - एक हजार बाराशे | - दीड | - घर
    """,
}


@pytest.mark.parametrize(("code", "key", "words"), rows(WRITTEN))
def test_written_out_values(code, key, words):
    value, ordinal, form = meaning(key)
    assert numbers(code).spell(value, ordinal=ordinal, form=form) == words.strip()
    assert numbers(code).read(words)[:2] == (value, ordinal)


@pytest.mark.parametrize(("code", "key", "words"), rows(ALSO_READ))
def test_other_spellings_are_read(code, key, words):
    assert numbers(code).read(words) == meaning(key)


@pytest.mark.parametrize(("code", "_", "words"), rows(ILL_FORMED))
def test_ill_formed_numbers_are_refused(code, _, words):
    with pytest.raises(InputError, match="not a well-formed"):
        numbers(code).read(words)


# Groups that are often nought or one, where the grammar is least regular.
group = st.sampled_from([0, 0, 1]) | st.integers(0, 99)
grouped = st.builds(
    lambda crores, lakhs, thousands, rest: ((crores * 100 + lakhs) * 100 + thousands) * 1000 + rest,
    group | st.integers(0, 999),
    group,
    group,
    group | st.integers(0, 999),
)


@pytest.mark.parametrize("code", LANGUAGES)
@given(value=grouped | st.integers(0, 10**14 - 1), ordinal=st.booleans(), data=st.data())
def test_round_trip(code, value, ordinal, data):
    form = data.draw(st.sampled_from([None, *numbers(code).forms(ordinal)]))
    words = numbers(code).spell(value, ordinal=ordinal, form=form)
    assert numbers(code).read(words) == (value, ordinal, form)


@pytest.mark.parametrize("code", LANGUAGES)
def test_round_trip_of_every_small_number(code):
    for value in [*range(1001), *range(1000, 100_001, 1000), LARGEST_ASKED]:
        assert numbers(code).read(numbers(code).spell(value)) == (value, False, None)


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_analyser_knows_the_words_that_are_spelled(code):
    spell = numbers(code).spell
    values = [
        *range(1000),
        *range(1000, 100_000, 997),
        *(n * 10**k for n in range(1, 100) for k in (3, 5, 7)),
    ]
    spelled = [spell(value) for value in [*values, 1100, 1_01_000, LARGEST_ASKED]]
    for ordinal in (False, True):
        for value in [*range(1, 101), 200, 900, 1000, 5000, 10**5, 10**7]:
            forms = [None, *numbers(code).forms(ordinal)]
            spelled += [spell(value, ordinal=ordinal, form=form) for form in forms]
    words = {word for text in spelled for word in text.split()}
    assert sorted(word for word in words if analyser(code).cost(word) is None) == []


def test_the_command_spells_digits_and_reads_words(cli):
    result = cli("number", "-l", "ta", "108", "நூற்று எட்டு", "பத்தாவதில்", "௧௦", "-4")
    assert result.out == "நூற்றெட்டு\n108\n10\tordinal loc\nபத்து\nமைனஸ் நான்கு\n"
    assert cli("number", "-l", "ta", "--read", "௧௦").out == "10\n"
    assert cli("number", "-l", "ta", "--ordinal", "--case", "dat", "5").out == "ஐந்தாவதுக்கு\n"
    assert "dat\tஐந்துக்கு\n" in cli("number", "-l", "ta", "--list-forms").out


def test_a_bad_line_is_named_and_the_rest_is_done(cli):
    result = cli("number", "-l", "ta", "--format", "jsonl", stdin="ஆறு\nமரம்\n\n7\n")
    assert (result.status, [json.loads(line)["value"] for line in result.out.splitlines()]) == (2, [6, 7])
    assert "<standard input>:2: 'மரம்' is not" in result.err


def test_words_without_quotes_get_a_warning(cli):
    assert "together they are 200000" in cli("number", "-l", "ta", "இரண்டு", "லட்சம்").err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["1" + "0" * 14], "too large"),
        (["9" * 5000], "not a well-formed"),
        (["--ordinal", "-1"], "no ordinal"),
        (["--form", "dative", "1"], "did you mean 'dat'"),
        (["--read", "--ordinal", "1"], "do not go with"),
    ],
)
def test_bad_requests(cli, arguments, message):
    result = cli("number", "-l", "ta", *arguments)
    assert (result.status, result.out) == (2, "")
    assert message in result.err


PACK = {"a.meta": "classes=A\nword = root\n", "lexicon/a.tsv": "a\tA\n"}
ENGLISH = (
    "version = 1\n[words]\n"
    + "".join(f'{n} = "{w}"\n' for n, w in enumerate(["zero", "one", "two", "three", "four", "five"]))
    + '6 = "six"\n7 = "seven"\n8 = "eight"\n9 = "nine"\n20 = "twenty"\n'
    + '[links]\nty = "ty"\ndred = "dred"\n[[scale]]\nvalue = 100\nword = "hundred"\nmost = 9\n'
)


def test_a_pack_of_ones_own(make_pack):
    own = Numbers(Analyser.load(make_pack({**PACK, "numbers.toml": ENGLISH})))
    assert own.spell(321) == "three hundred twentyone"
    assert own.read("three hundred twenty-one").value == 321
    with pytest.raises(InputError, match="no word for 30"):
        own.spell(30)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version = 1", "version = 2", "numbers.toml:1: this file has format version 2"),
        ("most = 9", 'most = "nine"', "numbers.toml:20: 'most' must be a whole number"),
        ("[links]", "[link]", "numbers.toml:14: unknown key 'link'; did you mean 'links'"),
        ('4 = "four"', "", "numbers.toml:2: [words] lacks the word for 4"),
        ("20 =", "x =", "numbers.toml:13: 'x' must be a number"),
    ],
)
def test_faults_in_the_file(cli, make_pack, old, new, message):
    result = cli("number", "-l", make_pack({**PACK, "numbers.toml": ENGLISH.replace(old, new)}), "1")
    assert result.status == 2
    assert message in result.err


def test_a_pack_without_numbers(cli, make_pack):
    assert "has no numbers.toml" in cli("number", "-l", make_pack(PACK), "1").err
