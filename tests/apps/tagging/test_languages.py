import functools
import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from xle_bridge import Analyser
from xle_bridge.apps.tagging.output import PLAIN_FORMATS
from xle_bridge.apps.tagging.tagger import Tagger
from xle_bridge.apps.tagging.words import UD_TAGS
from xle_bridge.files.conllu import Token
from xle_bridge.limits import LONGEST_RUNNING_SENTENCE


@functools.cache
def tagger(code):
    return Tagger(Analyser.load(code))


def split(code, text, **options):
    sentences = tagger(code).splitter.sentences(text.split("\n"), **options)
    return " || ".join(" ".join(token.word for token in sentence) for sentence in sentences)


@pytest.mark.parametrize(
    ("code", "text", "expected"),
    [
        ("ta", "திரு. க. மணி வந்தார். நீயும் வா. சரி!", "திரு. க. மணி வந்தார் . || நீயும் வா . || சரி !"),
        ("ta", "எம்.ஆர்.ராதா நடித்தார்.அவர் நடிகர்.", "எம்.ஆர். ராதா நடித்தார் . || அவர் நடிகர் ."),
        ("ta", "ரூ.1,500.50 தந்தேன். 10.30க்கு வா.", "ரூ. 1,500.50 தந்தேன் . || 10.30க்கு வா ."),
        ("ta", "ஆண்டு 2020. பிறகு 5 கி.மீ. நடந்தேன்", "ஆண்டு 2020 . || பிறகு 5 கி.மீ. நடந்தேன்"),
        ("ta", '"யார்?" என்று கேட்டான். "நான்." "சரி."', '" யார் ? " என்று கேட்டான் . || " நான் . " || " சரி . "'),
        ("ta", "(வந்தான்.) என்ன?! அது... தெரியாது", "( வந்தான் . ) || என்ன ?! || அது ... தெரியாது"),
        ("ta", "Example.com தளம்", "Example.com தளம்"),
        ("ta", "1. அரிசி\n2. பருப்பு", "1 . அரிசி || 2 . பருப்பு"),
        (
            "ta",
            "Dr. A. Rao (a.rao@example.org), www.example.org/a.",
            "Dr. A. Rao ( a.rao@example.org ) , www.example.org/a .",
        ),
        ("ml", "ഡോ. കെ.എം. ജോർജ് വന്നു. നീ വാ. ശരി", "ഡോ. കെ.എം. ജോർജ് വന്നു . || നീ വാ . || ശരി"),
        ("mr", "डॉ. पु. ल. देशपांडे आले। तू जा. इ.स. १९६० मध्ये", "डॉ. पु. ल. देशपांडे आले । || तू जा . || इ.स. १९६० मध्ये"),
    ],
)
def test_splitting(code, text, expected):
    assert split(code, text) == expected


def test_joined_lines():
    text = "அவன்\nவந்தான்.\nதலைப்பு\n\nஅவள்"
    assert split("ta", text, join_lines=True) == "அவன் வந்தான் . || தலைப்பு || அவள்"


def test_endless_text_comes_in_sentences_of_bounded_length():
    sentences = tagger("ta").splitter.sentences(itertools.repeat("மரம்"), join_lines=True)
    assert len(next(sentences)) == LONGEST_RUNNING_SENTENCE


@given(
    st.lists(st.sampled_from([*"க.?\"' \n\r\t1,a@\u200b\u0bcd\ufeff", "மரம்", "திரு", "www."])).map("".join)
)
def test_words_are_where_their_offsets_say_and_none_is_lost(text):
    words = [word for sentence in tagger("ta").tag(text) for word in sentence]
    assert all(text[word.start : word.end] == word.word and word.upos in UD_TAGS for word in words)
    assert all(first.end <= second.start for first, second in itertools.pairwise(words))
    unseen = dict.fromkeys(map(ord, " \n\r\t\u200b\ufeff"))
    assert "".join(word.word for word in words).translate(unseen) == text.translate(unseen)


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("ta", "[NP அந்த/DET அழகிய/ADJ பூங்காவில்/NN] [NP குழந்தைகள்/NN] [VFP விளையாடி/VNF வருகிறார்கள்/VAX] ./PU"),
        ("ta", "[NP நான்/NNPC] [VNFP படித்த/VNF] [NP இரண்டு/QTF புத்தகங்களை/NN] [VFP விற்க/VINT வேண்டும்/VAX] ./PU"),
        ("ta", "[NP பள்ளிப்/NNC பேருந்து/NNC] வேகமாக/ADV [VFP வந்தது/VF] ./PU"),
        ("ta", "[NP வாழ்க்கை/VDN] பற்றி/PPO [VNFP எழுதுவது/VBG] [NP கடினம்/NN] ./PU"),
        ("ml", "[NP ആ/DET വലിയ/ADJ വീട്ടിൽ/NN] [NP രണ്ട്/QTF കുട്ടികൾ/NN] [VFP താമസിക്കുന്നു/VF] ./PU"),
        ("mr", "[NP त्या/DET लहान/ADJ मुली/NN] [NP बागेत/NN] [VFP खेळत/VNF आहेत/VAX] ./PU"),
    ],
)
def test_shallow_parses(code, expected):
    words = [pair.partition("/")[0] for pair in expected.split() if "/" in pair]
    [sentence] = tagger(code).tag(" ".join(words))
    assert PLAIN_FORMATS["brackets"](sentence, True) == expected + "\n"


@pytest.mark.parametrize(
    ("code", "text", "index", "expected"),
    [
        ("ta", "அவனுக்கு ஆறு குழந்தைகள் உள்ளனர்.", 1, ("ஆறு", "NUM", None)),
        ("ta", "ஒரு பெரிய ஆறு ஓடுகிறது.", 2, ("ஆறு", "NOUN", None)),
        ("ta", "நாளை மழை பெய்யும்.", 2, ("பெய்", "VERB", "Fin")),
        ("ta", "இரவில் பெய்யும் மழை நல்லது.", 1, ("பெய்", "VERB", "Part")),
        ("ml", "അവൻ കടയിൽ പോയി.", 2, ("പോകുക", "VERB", "Fin")),
        ("ml", "അവൻ കടയിൽ പോയി അരി വാങ്ങി.", 2, ("പോകുക", "VERB", "Conv")),
        ("mr", "तो मुलगा आला.", 0, ("तो", "DET", None)),
        ("mr", "तो घरी आला.", 0, ("तो", "PRON", None)),
    ],
)
def test_the_sentence_decides(code, text, index, expected):
    word = tagger(code).tag(text)[0][index]
    assert (word.lemma, word.upos, word.feats.get("VerbForm")) == expected


@pytest.mark.parametrize("whole", ["", "எழுதியுள்ளார்"])
def test_the_pieces_of_a_word(whole):
    tokens = [Token("கடிதம்"), Token("எழுதிய்", whole), Token("உள்ளார்", whole, bool(whole)), Token(".")]
    words = tagger("ta").tag_tokens(tokens)[1:3]
    assert [(word.lemma, word.upos) for word in words] == [("எழுது", "VERB"), ("உள்", "AUX")]


@pytest.mark.parametrize("code", ["ta", "ml", "mr"])
def test_the_packs_use_only_known_tags(code):
    assert not tagger(code).chunker.warnings
    assert set(tagger(code).model.tags.labels) <= UD_TAGS
