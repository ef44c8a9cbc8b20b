# Pronouns in every class, and determiners.
# Model-written and model-labelled. docs/reference/word-suites.md describes the format.
version: 1
language: ta

tests:
  Personal நான்:
    start: நான்+pron
    forms:
      +nom: நான்
      +acc: என்னை
      +dat: எனக்கு
      +ben: எனக்காக
      +inst: என்னால்
      +soc: [என்னோடு, என்னுடன்]
      +loc: [என்னிடம், என்னில், ...]
      +abl: [என்னிடமிருந்து, ...]
      +gen: [என், எனது, என்னுடைய]
    reject: [நானை, நானுக்கு, என்னக்கு, என்னுக்கு, நான்கள்]

  Personal நீ:
    start: நீ+pron
    forms:
      +nom: நீ
      +acc: [உன்னை, ...]
      +dat: [உனக்கு, ...]
      +ben: [உனக்காக, ...]
      +inst: [உன்னால், ...]
      +soc: [உன்னோடு, உன்னுடன், ...]
      +loc: [உன்னிடம், ...]
      +abl: [உன்னிடமிருந்து, ...]
      +gen: [உன், உனது, உன்னுடைய, ...]
    reject: [உன்னக்கு, நீயிடம்]

  Personal நாம்:
    start: நாம்+pron
    forms:
      +nom: நாம்
      +acc: நம்மை
      +dat: நமக்கு
      +ben: நமக்காக
      +inst: நம்மால்
      +soc: [நம்மோடு, நம்முடன்]
      +loc: [நம்மிடம், நம்மில், ...]
      +abl: [நம்மிடமிருந்து, ...]
      +gen: [நம், நமது, நம்முடைய]

  Personal தான்:
    start: தான்+pron
    forms:
      +nom: தான்
      +acc: தன்னை
      +dat: தனக்கு
      +ben: தனக்காக
      +inst: தன்னால்
      +soc: [தன்னோடு, தன்னுடன்]
      +loc: [தன்னிடம், ...]
      +abl: [தன்னிடமிருந்து, ...]
      +gen: [தன், தனது, தன்னுடைய]

  Pc நாங்கள்:
    start: நாங்கள்+pron
    forms:
      +nom: நாங்கள்
      +acc: எங்களை
      +dat: [எங்களுக்கு, ...]
      +ben: [எங்களுக்காக, ...]
      +inst: [எங்களால், ...]
      +soc: [எங்களோடு, எங்களுடன்]
      +loc: [எங்களிடம், ...]
      +abl: [எங்களிடமிருந்து, ...]
      +gen: [எங்கள், எங்களது, எங்களுடைய, எங்களின், ...]
    reject: [நாங்களை, நாங்களுக்கு]

  Pc நீங்கள்:
    start: நீங்கள்+pron
    forms:
      +nom: நீங்கள்
      +acc: உங்களை
      +dat: [உங்களுக்கு, ...]
      +ben: [உங்களுக்காக, ...]
      +inst: [உங்களால், ...]
      +soc: [உங்களோடு, உங்களுடன்]
      +loc: [உங்களிடம், ...]
      +abl: [உங்களிடமிருந்து, ...]
      +gen: [உங்கள், உங்களது, உங்களுடைய, ...]
    reject: [நீங்களை, நீங்களுக்கு]

  Pc அவன்:
    start: அவன்+pron
    forms:
      +nom: அவன்
      +acc: அவனை
      +dat: [அவனுக்கு, ...]
      +ben: [அவனுக்காக, ...]
      +inst: [அவனால், ...]
      +soc: [அவனோடு, அவனுடன்]
      +loc: [அவனிடம், ...]
      +abl: [அவனிடமிருந்து, ...]
      +gen: [அவனது, அவனுடைய, அவனின், ...]
    reject: [அவன்னை, அவன்கள், அவன்க்கு]

  Patu அது:
    start: அது+pron
    forms:
      +nom: அது
      +acc: [அதை, அதனை]
      +dat: அதற்கு
      +ben: அதற்காக
      +inst: [அதனால், ...]
      +soc: [அதோடு, அதனுடன், அதனோடு, அத்துடன், ...]
      +loc: [அதில், அதனிடம், ...]
      +abl: [அதிலிருந்து, ...]
      +gen: [அதன், அதனுடைய, ...]
    reject: [அதுவை, அதுவுக்கு]

  Pavai அவை:
    start: அவை+pron
    forms:
      +nom: அவை
      +acc: [அவற்றை, அவற்றினை]
      +dat: [அவற்றுக்கு, அவற்றிற்கு]
      +ben: [அவற்றுக்காக, அவற்றிற்காக]
      +inst: [அவற்றால், அவற்றினால்]
      +soc: [அவற்றோடு, அவற்றுடன்]
      +loc: [அவற்றில், ...]
      +abl: [அவற்றிலிருந்து, ...]
      +gen: [அவற்றின், அவற்றினுடைய, ...]
    reject: [அவற்றுகள், அவற்றக்கு]

  The other pronouns:
    forms:
      யாம்+pron+dat: எமக்கு
      யாம்+pron+gen: [எமது, எம், எம்முடைய]
      நீர்+pron+acc: [உம்மை, ...]
      தாம்+pron+gen: [தமது, தம், தம்முடைய]
      தாங்கள்+pron+dat: [தங்களுக்கு, ...]
      அவள்+pron+acc: அவளை
      இவள்+pron+dat: [இவளுக்கு, ...]
      இவன்+pron+soc: [இவனோடு, இவனுடன்]
      அவர்+pron+gen: [அவரது, அவருடைய, அவரின், ...]
      இவர்+pron+loc: [இவரிடம், ...]
      யார்+pron+dat: [யாருக்கு, ...]
      யார்+pron+nom+also: யாரும்
      யார்+pron+nom+dub: [யாரோ, ...]
      யார்+pron+acc+atleast: [யாரையாவது, ...]
      எவன்+pron+nom: எவன்
      இது+pron+dat: இதற்கு
      இது+pron+nom+emph: [இதுவே, ...]
      எது+pron+nom+also: [எதுவும், ...]
      எது+pron+acc+also: [எதையும், எதனையும்]
      ஏது+pron+nom+atleast: [ஏதாவது, ஏதேனும், ...]
      இவை+pron+loc: [இவற்றில், ...]
      பல+pron+acc: [பலவற்றை, ...]
      சில+pron+loc: [சிலவற்றில், ...]
      பலர்+pron+dat: [பலருக்கு, ...]
      ஒருவர்+pron+acc: ஒருவரை
      அனைவர்+pron+dat+also: [அனைவருக்கும், ...]
      எல்லோர்+pron+nom+also: எல்லோரும்
    readings:
      அவர்களுக்கு: ...+pron...+dat
      இவர்களை: ...+pron...+acc

  Pu, Pv, Py and Pall:
    forms:
      ஒவ்வொன்று+pron+acc+also: ஒவ்வொன்றையும்
      இன்னொன்று+pron+nom: இன்னொன்று
      அனைத்து+pron+acc+also: அனைத்தையும்
      என்ன+pron+nom: என்ன
      என்ன+pron+nom+dub: [என்னவோ, ...]
      என்ன+pron+nom+quot: [என்னவென்று, ...]
      ஒருத்தி+pron+dat: [ஒருத்திக்கு, ...]
      ஒருத்தி+pron+acc: ஒருத்தியை
      எல்லாம்+pron+nom: எல்லாம்
      எல்லாம்+pron+nom+emph: எல்லாமே
      எல்லாம்+pron+acc+also: [எல்லாவற்றையும், ...]
      எல்லாம்+pron+dat+also: [எல்லாவற்றுக்கும், எல்லாவற்றிற்கும், ...]
      யாவும்+pron+acc+also: [யாவற்றையும், ...]

  Person, number and deixis:
    readings:
      நான்: நான்+pron+pers+1p+sg...
      நாம்: [நாம்+pron...+1p+plural+inclusive..., ~நாம்+pron...+exclusive...]
      நாங்கள்: ...+1p+plural+exclusive...
      நீங்கள்: [...+2p+plural..., ...+2p+sg+polite...]
      அவள்: [...+3p+sg+dist+rat+fem+nom, ~...+masc...]
      இவன்: ...+prox+rat+masc+nom
      தன்னை: தான்+pron+refl...+acc
      எது: எது+pron+int...+nom
      சிலர்: சிலர்+pron+quant...+nom
      இவை: இவை+pron+dem...+prox+nom

  Bare determiners:
    best:
      அந்த: அந்த+det+dem+dist
      இந்த: இந்த+det+dem+prox
      எந்த: எந்த+det+int
      இந்தப்: இந்த+det+sandhip
      அந்தக்: அந்த+det+sandhik
      எல்லாத்: எல்லா+det+sandhit
      ஒவ்வொரு: ஒவ்வொரு+det+quant
      எத்தனையோ: எத்தனை+det+dub
    readings:
      ஒரு: ஒரு+det+indef
      ஓர்: ஓர்+det+indef
      சில: சில+det+quant
    reject: [இந்தக்கு, ஒருப், அந்தகள்]
