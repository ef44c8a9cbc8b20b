# Readings that common words must not have, the order of those that they have, and forms that were once missing.
# Model-written and model-labelled. docs/reference/word-suites.md describes the format.
version: 1
language: ta

tests:
  Nouns in அன் with a plain plural:
    forms:
      மகன்+noun+pl+nom: மகன்கள்
      பேரன்+noun+pl+nom: பேரன்கள்
      பையன்+noun+pl+acc: [பையன்களை, பையன்களினை]
      அண்ணன்+noun+pl+nom: [அண்ணன்கள், அண்ணன்மார், அண்ணன்மார்கள்]
      மருமகன்+noun+pl+nom: மருமகன்கள்
      மனிதன்+noun+pl+nom: மனிதர்கள்
    reject: [மகர்கள், பையர்கள், மருமகர்கள்]

  A compound declines as its last member does:
    forms:
      இளம்பெண்+noun+dat: [இளம்பெண்ணுக்கு, இளம்பெண்ணிற்கு]
      மதிப்பெண்+noun+acc: [மதிப்பெண்ணை, மதிப்பெண்ணினை]
      செங்கல்+noun+pl+nom: செங்கற்கள்

  Register:
    readings:
      வந்தனென்: வா+verb+fin+ind+past+euph+1sg+archaic
      வந்தனர்: ~...+archaic...
      மரத்தினில்: மரம்+noun+loc+archaic
      வந்தமையால்: வா+verb+nonfin+past+vn+formal+inst

  A rare noun does not shadow a common word:
    readings:
      இந்த: ~...+noun...
      நல்ல: ~...+noun...
      பல: ~...+noun...
      உள்ள: ~...+noun...
      கொண்ட: ~...+noun...
      இருக்கு: ~...+noun...
      இதனால்: ~...+noun...
      வெளியிட்டது: ~...+noun...
      காட்டில்: [காடு+noun+loc, ~காட்டு+noun...]
      நாட்டின்: [நாடு+noun+gen, ~...+verb...]
      பட்டது: ~...+gen
      மெக்சிகோ: ~...+attr

  A listed word does not split:
    readings:
      கட்டுரைகளில்: ~...+cmp...
      காப்பாற்றினான்: ~...+cmp...
      நடவடிக்கை: ~...+cmp...
      விற்பனையை: ~...+cmp...
      நடைபெற்றது: ~...+cmp...
      தெரிவித்தார்: ~...+caus...

  An ending is not the head of a compound:
    readings:
      வரவில்லை: ~...+cmp...
      இந்தியாவில்: ~...+cmp...
      பணிகளை: ~...+cmp...
      முக்கியமான: ~...+cmp...
      முறையாக: ~...+cmp...
      திட்டத்தை: ~...+cmp...

  ஆன is no finite verb:
    readings:
      அழகான: [அழகு+noun+nom+adjz, ~...+fin...]
      வெளியான: ~...+fin...
      அழகாயின: அழகு+noun+nom+become+fin+ind+past+3pln

  No imperative for what nobody can do:
    readings:
      நிலை: ~...+imp...
      பிற: ~...+imp...
      வேண்டும்: ~...+imp...
      செய்யப்படும்: ~...+imp...
      எனவும்: ~...+imp...

  The likeliest reading first:
    best:
      செய்யும்: செய்+verb+nonfin+futANDadjpart
      வேண்டும்: வேண்டு+verb+fin+ind+fut+3sgn
      செய்யமுடியும்: செய்+verb+inf+can+fin+ind+fut+3sgn
      மாணவர்கள்: மாணவர்+noun+polite+pl+nom
      விழா: விழா+noun+nom
      தாக்குதல்: தாக்குதல்+noun+nom
      போலீஸார்: போலீஸார்+noun+plural+nom
      நாளை: நாளை+noun+nom
      உண்டு: உள்+verb+fin+ind+pres

  Ordinary words:
    best:
      பலத்த: பலத்த+adj
      மாவு: மாவு+noun+nom
      வேளாண்: வேளாண்+adj
      பின்வருமாறு: பின்வருமாறு+adv

  Official prose:
    best:
      திட்டமொன்றை: திட்டம்+noun+indef+acc
      சட்டத்திற்கமைய: சட்டம்+noun+dat+according
      அதனூடாக: அது+pron+gen+through
      அவற்றுள்: அவை+pron+obl+within
      அரசியற்: அரசியல்+noun+nom+hardened
      தேசத்தவர்: தேசம்+noun+people+nom
      இச்: இ+det+sandhic
      இற்கு: இற்கு+part+dat

  Initials, acronyms and compounds without sandhi:
    best:
      கே.ஆர்.: கே.ஆர்.+noun+nom
      எம்.பி.யும்: எம்.பி.+noun+nom+also
      2009-10: 2009-10+num+nom
      ஜி20: ஜி20+noun+nom
      FBI-யின்: FBI+noun+gen
      15-08-1947: 15-08-1947+num+nom
      மனஉளைச்சல்: மனம்+noun+attr+unjoined+cmp|உளைச்சல்+noun+nom

  No causative of a causative, or of what nobody does:
    reject: [தெரிவிப்பித்தான், ஏற்படுத்துவித்தான், நடைபெறுவித்தான்]
    best:
      முயற்சியுங்கள்: முயற்சி+verb+fin+imp+2pl
      செய்வித்தான்: செய்+verb+caus+fin+ind+past+3sgm

  Names and persons among the derived nouns:
    readings:
      ராகேஷ்: [ராகேஷ்+noun+name+rat+masc+nom]
      வைதேகியை: வைதேகி+noun+name+rat+fem+acc
      குவைட்டில்: குவைட்+noun+name+place+loc
      சேனாபதி: சேனாபதி+noun+rat+nom
      கீரிப்பிள்ளை: ~...+rat...

  An unknown foreign word is a name, or in the plural a loanword:
    best:
      ஸ்டோல்டன்பெர்க்: ஸ்டோல்டன்பெர்க்+noun+name+guess+nom
      சட்க்ளிஃபுக்கு: சட்க்ளிஃப்+noun+name+guess+dat
      க்ராண்ட்லின்னுக்கு: க்ராண்ட்லின்+noun+name+guess+dat
      கோலோஃப்ஸ்கி: கோலோஃப்ஸ்கி+noun+name+guess+nom
      ராக்ஸ்ஃபோர்ட்: ராக்ஸ்ஃபோர்ட்+noun+name+guess+nom
      ஸ்ப்ரிங்லர்கள்: ஸ்ப்ரிங்லர்+noun+guess+pl+nom
      ஐஎம்எப்: ஐஎம்எப்+noun+name+abbr+guess+nom

  A case form is no compound with a noun that rhymes with its ending:
    readings:
      உதவிக்காக: ~...+cmp...
      அமைதிக்கான: ~...+cmp...
      வசதியாக: ~...+cmp...
      சொந்தமானது: ~...+cmp...
      வளங்களையும்: ~...+cmp...
      நகரத்தில்: ~...+cmp...
      குறைபாட்டின்: ~...+cmp...
      நடவடிக்கைகளுக்கு: ~...+cmp...

  A verb's form is no compound with a noun in அம்:
    readings:
      கட்டப்பட்டது: [கட்டு+verb+inf+passive+fin+ind+past+3sgn, ~...+cmp...]
      புறப்பட: ~...+cmp...
      வரமுடியாது: ~...+cmp...
      செல்வேன்: ~...+cmp...
      பொறாமைப்பட்டான்: பொறாமை+noun+cmp|படு+verb+fin+ind+past+3sgm
      வரலாம்: [வா+verb+fin+inf+pot, ~...+hearsay..., ~...+spoken]
      ஒப்பிட்டார்: ~...+compl...

  Endings in a row:
    best:
      வசதியுள்ளோரை: வசதி+noun+nom+having+pnpl+acc
      பலியானோர்: பலி+noun+nom+adjz+pnpl+nom
      பெரும்பாலானோர்: பெரும்பாலான+adj+pnpl+nom
      மக்களுக்குமான: மக்கள்+noun+dat+also+adjz
      மரத்தினாலான: மரம்+noun+inst+adjz
      கனவிலேயும்: கனவு+noun+loc+emph+also
      சிறகுகளையுடைய: சிறகு+noun+pl+acc+having
      புதியதொரு: புதிய+adj+vn+adjz
      உலகெங்கிலும்: உலகு+noun+nom+all+also
      ஏற்பாட்டுப்படி: ஏற்பாடு+noun+obl+according
      அசைவற்று: அசைவு+noun+nom+without
      வீட்டைவிட்டு: வீடு+noun+acc+beyond
      சிரிப்புத்தான்: சிரிப்பு+noun+nom+foc
      சொற்படி: சொல்+noun+nom+according
      முழுவதையும்: முழுவது+pron+acc+also
      இடையேயான: இடையே+post+adjz
      இவ்வாறான: இவ்வாறு+adv+adjz
      உண்மையாயின்: உண்மை+noun+nom+become+nonfin+con
      ஆர்வமின்மை: ஆர்வம்+noun+cmp|இன்மை+noun+nom

  A noun before a verb form that is spelled alike:
    best:
      கண்டனம்: கண்டனம்+noun+nom
      நடுவர்: நடுவர்+noun+nom
      உதவி: உதவி+noun+nom
      பெற்றோர்: பெற்றோர்+noun+nom
      உண்டாக்கும்: உண்டாக்கு+verb+nonfin+futANDadjpart
      தனியாக: தனியாக+adv
