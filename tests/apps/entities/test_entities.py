import json
from functools import cache
from pathlib import Path

import pytest

from tools.evaluation import entities as evaluate_entities
from xle_bridge import Analyser
from xle_bridge.apps.entities.finding import Entity, find_entities

SENTENCES = Path(__file__).parent / "sentences"

analyser = cache(Analyser.load)


def found(code, text):
    return [f"{each.kind}: {each.lemma}" for each in find_entities(analyser(code), text)]


@pytest.mark.parametrize(
    ("code", "text", "expected"),
    [
        ("ta", "யாழ்ப்பாணத்திலிருந்தும் வந்தனர்", ["place: யாழ்ப்பாணம்"]),
        ("ta", "ராமன் சீதையைப் பார்த்தான்", ["person: ராமன்", "person: சீதை"]),
        ("ta", "அவர் ராகுல் காந்தியைச் சந்தித்தார்", ["person: ராகுல் காந்தி"]),
        ("ta", "திரு. கே. ஆர். நாராயணனுக்கு", ["person: கே. ஆர். நாராயணன்"]),
        ("ta", "சென்னைப் பல்கலைக்கழகத்தில்", ["organisation: சென்னைப் பல்கலைக்கழகம்"]),
        ("ta", "குமார் கல்லூரிக்குச் சென்றான்", ["person: குமார்"]),
        ("ta", "Zoho நிறுவனத்தின் பங்குகள்", ["organisation: Zoho நிறுவனம்"]),
        ("ta", "ராகுல் காந்தி நிறுவகத்தில் படித்தாள்", ["organisation: ராகுல் காந்தி நிறுவகம்"]),
        ("ta", "ஹுருலு ஓயா பெருக்கெடுத்தது", ["place: ஹுருலு ஓயா"]),
        ("ta", "ஸ்வென்சனிடம் கொடு", ["person: ஸ்வென்சன்"]),
        ("ta", "அவன் பெயர் குமார். சீதா வந்தாள்", ["person: குமார்", "person: சீதா"]),
        ("ta", "சர்வதேச நிறுவனங்கள் மரங்களை வெட்டின", []),
        ("ta", "https://example.org/சென்னை", []),
        ("ml", "കേരളസർക്കാരിന്റെ തീരുമാനം", ["place: കേരളം"]),
        ("ml", "കൊച്ചിയിലേക്കുള്ള വഴി", ["place: കൊച്ചി"]),
        ("ml", "കേരളസർവകലാശാലയിൽ", ["organisation: കേരളസർവകലാശാല"]),
        ("mr", "पुण्यातील सभेत शरद पवारांनी", ["place: पुणे", "person: शरद पवार"]),
        ("mr", "झ्लाटको डालिच यांनी सांगितले", ["person: झ्लाटको डालिच"]),
        ("si", "මහින්ද රාජපක්ෂ මහතා කොළඹට ආවා", ["person: මහින්ද රාජපක්ෂ", "place: කොළඹ"]),
    ],
)
def test_names(code, text, expected):
    assert found(code, text) == expected


def test_offsets_are_those_of_the_text_as_typed():
    text = "“அவர்\u200c”\r\n(சேலம்  மாவட்டத்தில்)"
    expected = Entity("சேலம்  மாவட்டத்தில்", "சேலம் மாவட்டம்", "place", 10, len(text) - 1)
    assert find_entities(analyser("ta"), text) == [expected]


def test_a_name_that_one_sentence_makes_clear_is_found_in_another():
    unclear = "க்ளோஸ்பியை யாரும் பார்க்கவில்லை."
    assert found("ta", unclear) == []
    assert found("ta", f"{unclear}\nஅமைச்சர் க்ளோஸ்பி வந்தார்.") == ["person: க்ளோஸ்பி"] * 2


@pytest.mark.parametrize("path", sorted(SENTENCES.glob("*.txt")), ids=lambda path: path.stem)
def test_precision_and_recall(path):
    sentences = evaluate_entities.read_labelled(path)
    counts = evaluate_entities.count(analyser(path.stem[:2]), sentences)["with the lemma"]
    assert counts["right"] >= 0.75 * max(counts["labelled"], counts["found"]) > 0


def test_the_command(cli):
    text = "மழை பெய்தது.\nஇஸ்ரோவின் குழு மதுரைக்கு வந்தது."
    result = cli("entities", "-l", "ta", stdin=text)
    assert result.out == "2:1\torganisation\tஇஸ்ரோவின்\tஇஸ்ரோ\n2:16\tplace\tமதுரைக்கு\tமதுரை\n"
    row = json.loads(cli("entities", "-l", "ta", "--format", "jsonl", "--kind", "place", text).out)
    assert (text[row["start"] : row["end"]], row["line"], row["column"]) == ("மதுரைக்கு", 2, 16)


PACK = {
    "a.meta": "classes=N\nrootLabels=+noun\nword = root + (case)\n",
    "a.json": '{"case": {"label": "+loc", "marker": "ban"}}',
    "lexicon/a.tsv": "Buda\tN\t+name +place\nbank\tN\n",
}


def test_a_pack_of_ones_own(make_pack):
    pack = make_pack({**PACK, "entities.toml": 'version = 1\n[organisation]\nheads = "bank"\n'})
    names = find_entities(Analyser.load(pack), "Budaban, Buda bankban")
    assert [(each.lemma, each.kind) for each in names] == [("Buda", "place"), ("Buda bank", "organisation")]


CLUES = """
version = 1
initials = "கே எல் பி"
conjunctions = "மற்றும்"
doubtful = 9
[guesses]
name_lemmas = "ஸ"
[person]
before = "திரு"
[place]
heads = "மாவட்டம்"
weak_ends = "கம்"
[organisation]
heads = "மன்றம்"
"""
TOY = {
    "a.meta": "classes=N\nrootLabels=+noun\nword = root\n",
    "orthography.foma": "define Letter அ | க | ட | ப | ம | ஸ | ா | ் ;",
    "guesser.tsv": "Letter+\tN\n",
    "lexicon/a.tsv": "காலி\tN\t+name +place\nகுமார்\tN\t+name +rat\nபீடை\tN\t+name +rat\t0\n"
    + "".join(f"{word}\tN\n" for word in ["மாவட்டம்", "மன்றம்", "மற்றும்", "திரு", "நகரம்"]),
    "entities.toml": CLUES,
}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ஸாடா, காலி மற்றும் பாஸ் டாஸ்", ["place: ஸாடா", "place: காலி", "place: பாஸ் டாஸ்"]),
        ("குமார், ஸாடா", ["person: குமார்", "person: ஸாடா"]),
        ("ஸாடா, பாஸ்", []),
        ("காலி, அடா", ["place: காலி"]),
        ("காலி, நகரம், ஸாடா", ["place: காலி"]),
        ("ஸாடாகம் படாகம்", ["place: ஸாடாகம்"]),
        ("திரு . கே.எல் . அடா", ["person: கே.எல் . அடா"]),
        ("பி.ப", []),
        ("காலி மாவட்டம் மன்றம்", ["organisation: காலி மாவட்டம் மன்றம்"]),
        ("ஸாடா மாவட்டம். ஸாடா", ["place: ஸாடா மாவட்டம்", "place: ஸாடா"]),
        ("பீடை", []),
        ("திரு பீடை", ["person: பீடை"]),
    ],
)
def test_lists_initials_and_weak_clues(make_pack, text, expected):
    names = find_entities(Analyser.load(make_pack(TOY)), text)
    assert [f"{each.kind}: {each.lemma}" for each in names] == expected


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({}, "has no entities.toml"),
        ({"entities.toml": "version = 2"}, "entities.toml:1: this file has format version 2"),
        ({"entities.toml": 'version = 1\n[place]\nhead = "x"'}, "entities.toml:3: unknown key 'head'"),
    ],
)
def test_faults_in_the_file(cli, make_pack, files, message):
    result = cli("entities", "-l", make_pack({**PACK, **files}), "Buda")
    assert result.status == 2
    assert message in result.err
