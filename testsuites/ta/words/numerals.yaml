# Numerals in words and in digits, abbreviations and punctuation.
# Model-written and model-labelled. docs/reference/word-suites.md describes the format.
version: 1
language: ta

tests:
  Qu:
    forms:
      ஒன்று+num+nom: ஒன்று
      ஒன்று+num+acc: [ஒன்றை, ...]
      இரண்டு+num+loc: [இரண்டில், ...]
      இரண்டு+num+nom+also: இரண்டும்
      மூன்று+num+ord: [மூன்றாவது, மூன்றாம்]
      நான்கு+num+ord: [நான்காவது, நான்காம்]
      ஐந்து+num+dat: [ஐந்துக்கு, ஐந்திற்கு]
      ஆறு+num+acc: [ஆறை, ..., ~ஆற்றை]
      ஏழு+num+ord: [ஏழாவது, ஏழாம்]
      பத்து+num+inst: [பத்தால், ...]
      பன்னிரண்டு+num+ord: [பன்னிரண்டாவது, பன்னிரண்டாம்]
      இருபது+num+pl+loc: [இருபதுகளில், ...]
      இரண்டு+num+ord+advz: [இரண்டாவதாக, ...]

  Qtu, Qam, Qy and Qc:
    forms:
      நூறு+num+acc: [நூற்றை, ...]
      நூறு+num+ord: [நூறாவது, நூறாம்]
      நூறு+num+dat: [நூற்றுக்கு, ...]
      தொண்ணூறு+num+nom: தொண்ணூறு
      ஆயிரம்+num+loc: [ஆயிரத்தில், ...]
      ஆயிரம்+num+ord: [ஆயிரமாவது, ஆயிரமாம்]
      லட்சம்+num+pl+nom: லட்சங்கள்
      இலட்சம்+num+dat: [இலட்சத்துக்கு, இலட்சத்திற்கு]
      கோடி+num+acc: [கோடியை, ...]
      கோடி+num+dat: [கோடிக்கு, ...]
      அரை+num+nom: அரை
      மில்லியன்+num+dat: [மில்லியனுக்கு, ...]
      முக்கால்+num+nom: முக்கால்
    reject: [ஆயிரமை, கோடிவை, மில்லியர்கள்]

  Compound numbers:
    readings:
      இருபத்தைந்து: இருபது+num+cmp|ஐந்து+num+nom
      முப்பத்திரண்டு: முப்பது+num+cmp|இரண்டு+num+nom
      நாற்பத்துமூன்று: நாற்பது+num+cmp|மூன்று+num+nom
      இருபத்தொன்றாம்: இருபது+num+cmp|ஒன்று+num+ord
      ஐம்பத்திநான்கு: ஐம்பது+num+cmp|நான்கு+num+nom
      தொண்ணூற்றொன்பது: தொண்ணூறு+num+cmp|ஒன்பது+num+nom
      நூற்றெட்டு: நூறு+num+cmp|எட்டு+num+nom
      நூற்றைம்பது: நூறு+num+cmp|ஐம்பது+num+nom
      இரண்டாயிரம்: இரண்டு+num+cmp|ஆயிரம்+num+nom
      பத்தாயிரத்தை: பத்து+num+cmp|ஆயிரம்+num+acc
      ஆயிரத்துத்தொள்ளாயிரம்: ஆயிரம்+num+cmp|தொள்ளாயிரம்+num+nom
      இரண்டரை: இரண்டு+num+cmp|அரை+num+nom
      இருபத்தோராயிரம்: இருபது+num+cmp|ஓராயிரம்+num+nom
      இரண்டேகால்: இரண்டு+num+cmp|கால்+num+nom
      நூற்றியெட்டு: நூறு+num+cmp|எட்டு+num+nom
      ஆயிரத்தி: ஆயிரம்+num+attr
      ஆயிரக்கணக்கான: ஆயிரம்+num+attr+cmp|கணக்கு+noun+nom+adjz
      இரண்டாமிடம்: இரண்டு+num+ord+cmp|இடம்+noun+nom
      இருபத்து: இருபது+num+attr
      முதலாம்: ...+num+ord
      இரு: ...+num+card+attr
    reject: [இருபத்துமுப்பது, ஐந்திருபது]

  Written in digits:
    forms:
      2020+num+loc: [2020இல், 2020ல், 2020-இல், 2020-ல், ...]
      5+num+ord: [5ஆம், 5ஆவது, 5வது, 5-ஆம், 5ம், ...]
      10+num+dat: [10க்கு, 10இற்கு, ...]
      100+num+acc: [100ஐ, ...]
      1990+num+pl+loc: [1990களில், ...]
      1948+num+abl: [1948இலிருந்து, 1948லிருந்து, ...]
      7+num+nom: 7
      50+num+dat+also: [50க்கும், ...]
    readings:
      3.14: 3.14+num+card+nom
      "1,00,000": ...+num+card+nom
      "10:30க்கு": ...+num+card+dat
      ௨௦: ...+num+card+nom
      25ஆக: 25+num...+advz
    reject: [2020இல்இல், 10க்குகள்]

  Abbreviations:
    readings:
      திரு.: திரு.+noun+abbr+nom
      கி.மீ.: கி.மீ.+noun+abbr+nom
      ரூ.: ரூ.+noun+abbr+nom
      கி.பி.: கி.பி.+noun+abbr+nom
      ஐ.நா.: ...+abbr...
      திமுகவின்: திமுக+noun...+abbr...+gen

  Punctuation:
    readings:
      ".": .+punct+period
      "?": ...+punct+qmark
      "!": ...+punct+exclam
      ",": ...+punct+comma
      ":": ...+punct
      "(": ...+punct
      "“": ...+punct
      "-": ...+punct
      "%": ...+punct
      "|": ...+punct
