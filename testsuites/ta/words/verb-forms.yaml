# Agreement, mood, negation and the non-finite forms.
# Model-written and model-labelled. docs/reference/word-suites.md describes the format.
version: 1
language: ta

tests:
  Past agreement:
    start: செய்+verb+fin+ind+past
    forms:
      +1sg: செய்தேன்
      +1pl: செய்தோம்
      +2sg: செய்தாய்
      +2sgh: [செய்தீர், செய்தீர்கள்]
      +2pl: செய்தீர்கள்
      +3sgm: செய்தான்
      +3sgf: செய்தாள்
      +3sghe: [செய்தார், செய்தார்கள்]
      +3ple: செய்தார்கள்
      +3sgn: செய்தது
      +3pln: செய்தன

  Present agreement:
    start: கொடு+verb+fin+ind+pres
    forms:
      +1sg: [கொடுக்கிறேன், கொடுக்கின்றேன்]
      +1pl: [கொடுக்கிறோம், கொடுக்கின்றோம்]
      +2sg: [கொடுக்கிறாய், கொடுக்கின்றாய்]
      +2sgh: [கொடுக்கிறீர், கொடுக்கிறீர்கள், ...]
      +2pl: [கொடுக்கிறீர்கள், கொடுக்கின்றீர்கள்]
      +3sgm: [கொடுக்கிறான், கொடுக்கின்றான்]
      +3sgf: [கொடுக்கிறாள், கொடுக்கின்றாள்]
      +3sghe: [கொடுக்கிறார், கொடுக்கின்றார், ...]
      +3ple: [கொடுக்கிறார்கள், கொடுக்கின்றார்கள்]
      +3sgn: [கொடுக்கிறது, கொடுக்கின்றது]
      +3pln: [கொடுக்கின்றன, ~கொடுக்கிறன]

  Future agreement:
    start: பாடு+verb+fin+ind+fut
    forms:
      +1sg: பாடுவேன்
      +1pl: பாடுவோம்
      +2sg: பாடுவாய்
      +2sgh: [பாடுவீர், பாடுவீர்கள்]
      +2pl: பாடுவீர்கள்
      +3sgm: பாடுவான்
      +3sgf: பாடுவாள்
      +3sghe: [பாடுவார், பாடுவார்கள்]
      +3ple: [பாடுவார்கள், பாடுவர்]
      +3sgn: [பாடும், ~பாடுவது]
      +3pln: [பாடும், ...]

  Negative future:
    start: வா+verb+fin+ind+inf+fut+neg
    forms:
      +1sg: வரமாட்டேன்
      +1pl: வரமாட்டோம்
      +2sg: வரமாட்டாய்
      +2sgh: [வரமாட்டீர், வரமாட்டீர்கள்]
      +2pl: வரமாட்டீர்கள்
      +3sgm: வரமாட்டான்
      +3sgf: வரமாட்டாள்
      +3sghe: [வரமாட்டார், வரமாட்டார்கள்]
      +3ple: வரமாட்டார்கள்

  The three readings of செய்யும்:
    readings:
      செய்யும்: [செய்+verb+fin+ind+fut+3sgn, செய்+verb+fin+ind+fut+3pln, செய்+verb+nonfin+futANDadjpart, செய்+verb+fin+imp+2sgh, ~...+past..., ~...+strong...]

  Euphonic and literary forms:
    forms:
      வா+verb+fin+ind+past+euph+3ple: வந்தனர்
      வா+verb+fin+ind+past+euph+3sgm: வந்தனன்
      வா+verb+fin+ind+past+euph+3sgf: வந்தனள்
      வா+verb+fin+ind+past+euph+2sg: வந்தனை
      வா+verb+fin+ind+past+euph+1sg: [வந்தனென், ...]
      வா+verb+fin+ind+past+euph+1pl: [வந்தனம், ...]
      வா+verb+fin+ind+pres+euph+3ple: வருகின்றனர்
      தெரிவி+verb+fin+ind+past+euph+3ple: தெரிவித்தனர்
      அறி+verb+fin+ind+neg+1sg: அறியேன்
      காண்+verb+fin+ind+neg+1pl: காணோம்
      வா+verb+fin+ind+fut+neg+3pln: [வரா, ...]
      வாழ்+verb+fin+ind+fut+2sg+opt: [வாழ்வாயாக, ...]
      செய்+verb+fin+ind+fut+1pl+opt: செய்வோமாக
    readings:
      கூறினர்: கூறு+verb+fin+ind+past...+3ple
      போயினர்: போ+verb+fin+ind+past...+3ple
      ஓடினள்: ஓடு+verb+fin+ind+past...+3sgf
    reject: [வருகிறனர், கூறினனர், வருவனர்கள்]

  Imperative and optative:
    forms:
      செய்+verb+fin+imp+2sg: [செய், ...]
      கொடு+verb+fin+imp+2sg: [கொடு, ...]
      படி+verb+fin+imp+2pl: படியுங்கள்
      வை+verb+fin+imp+2pl: வையுங்கள்
      கேள்+verb+fin+imp+2sgh: கேளும்
      செய்+verb+fin+imp+neg+2sg: செய்யாதே
      பார்+verb+fin+imp+neg+2sg: [பார்க்காதே, பாராதே]
      போ+verb+fin+imp+neg+2pl: [போகாதீர்கள், ...]
      தொடு+verb+fin+imp+neg+2sgh: [தொடாதீர், ...]
      சொல்+verb+fin+imp+2pl+emph: [சொல்லுங்களேன், ...]
      வா+verb+fin+imp+2sg+emph: [வாயேன், ...]
      பார்+verb+fin+imp+2sg+emph: [பாரேன், ...]
      அனுப்பு+verb+fin+inf+imp+2pl: அனுப்பவும்
      ஒழி+verb+fin+opt: [ஒழிக, ...]
      வெல்+verb+fin+opt: [வெல்க, ...]
    reject: [படிக்குங்கள், செய்ங்கள், கொடுக்குங்கள்]

  Mood:
    forms:
      வா+verb+fin+inf+pot: வரலாம்
      படி+verb+fin+inf+pot: [படிக்கலாம், ...]
      போ+verb+fin+inf+pot+ques: போகலாமா
      வா+verb+fin+inf+hort: வரட்டும்
      இரு+verb+fin+inf+hort: இருக்கட்டும்
      சொல்+verb+fin+inf+hort+ques: சொல்லட்டுமா
      வா+verb+fin+inf+must+neg: வரவேண்டாம்
      வா+verb+fin+ind+inf+neg+ques: வரவில்லையா
    reject: [வந்தலாம், வருகிறலாம், வந்துமாட்டேன், வருகிறவில்லை]

  Participles:
    forms:
      வா+verb+nonfin+pres+adjpart: [வருகிற, வருகின்ற]
      படி+verb+nonfin+pres+adjpart: [படிக்கிற, படிக்கின்ற, ...]
      செய்+verb+nonfin+neg+adjpart: [செய்யாத, செய்யா]
      எதிர்பார்+verb+nonfin+neg+adjpart: [எதிர்பாராத, எதிர்பார்க்காத, ...]
      செய்+verb+nonfin+vpart+also: செய்தும்
      செய்+verb+nonfin+inf+also: செய்யவும்
      செய்+verb+nonfin+inf+emph: செய்யவே
      சொல்+verb+nonfin+neg+vpart+emph: [சொல்லாமலே, ...]

  Conditional and concessive:
    forms:
      வா+verb+nonfin+con+conc: [வந்தாலும், வரினும்]
      ஓடு+verb+nonfin+con+conc: [ஓடினாலும், ...]
      இரு+verb+nonfin+con+conc: [இருந்தாலும், இருப்பினும், ...]
      வா+verb+nonfin+neg+con: [வராவிட்டால், வராவிடில், ...]
      செய்+verb+nonfin+neg+con+conc: [செய்யாவிட்டாலும், ...]
      கேள்+verb+nonfin+con+foc: [கேட்டால்தான், ...]
      சொல்+verb+nonfin+con+emph: [சொன்னாலே, ...]
      வா+verb+nonfin+con+like: [வந்தாற்போல், வந்தாற்போல, ...]
      நட+verb+nonfin+con: [நடந்தால், நடப்பின், ...]

  Verbal nouns take case:
    forms:
      வா+verb+nonfin+past+vn+nom: வந்தது
      வா+verb+nonfin+past+vn+acc: [வந்ததை, வந்ததனை]
      வா+verb+nonfin+fut+vn+dat: வருவதற்கு
      செய்+verb+nonfin+fut+vn+ben: [செய்வதற்காக, ...]
      செய்+verb+nonfin+past+vn+inst: [செய்ததால், செய்ததனால், செய்ததினால்]
      செய்+verb+nonfin+fut+vn+loc: [செய்வதில், ...]
      செய்+verb+nonfin+fut+vn+soc: [செய்வதோடு, செய்வதுடன், ...]
      வா+verb+nonfin+past+vn+abl: [வந்ததிலிருந்து, ...]
      செய்+verb+nonfin+fut+vn+gen: [செய்வதன், ...]
      வா+verb+nonfin+neg+vn+inst: [வராததால், வராமையால், ...]
      படி+verb+nonfin+vn+acc: [படித்தலை, ...]
      வா+verb+nonfin+past+vn+nom+also: வந்ததும்
      வா+verb+nonfin+past+vn+nom+advz: [வந்ததாக, ...]
      வா+verb+nonfin+fut+vn+dat+adjz: [வருவதற்கான, ...]
      ஓடு+verb+nonfin+past+vn+inst: [ஓடியதால், ஓடினதால், ...]
    best:
      வருவதில்லை: வா+verb...+fut+vn...+neg
      பார்த்ததுண்டு: பார்+verb...+past+vn...+cop...

  Participial nouns take case:
    forms:
      வா+verb+nonfin+past+pnm+nom: வந்தவன்
      வா+verb+nonfin+past+pnf+acc: [வந்தவளை, ...]
      வா+verb+nonfin+past+pnh+dat: [வந்தவருக்கு, ...]
      வா+verb+nonfin+past+pnpl+nom: [வந்தவர்கள், வந்தோர்]
      வா+verb+nonfin+past+pnnpl+nom: [வந்தவை, ...]
      நட+verb+nonfin+past+pnnpl+acc: [நடந்தவற்றை, ...]
      படி+verb+nonfin+pres+pnm+loc: [படிக்கிறவனிடம், ...]
      உழை+verb+nonfin+fut+pnpl+gen: [உழைப்பவர்களின், உழைப்போரின், ...]
      தெரி+verb+nonfin+neg+pnpl+dat: [தெரியாதவர்களுக்கு, ...]
      பாடு+verb+nonfin+past+pnf+nom: [பாடியவள், பாடினவள்]
    reject: [வருவவன், வரும்வன், வந்தவையை]

  Clauses of time, manner and cause:
    forms:
      வா+verb+nonfin+past+adjpart+when: [வந்தபோது, வந்தபொழுது, ...]
      வா+verb+nonfin+futANDadjpart+when: [வரும்போது, வரும்பொழுது, ...]
      வா+verb+nonfin+past+adjpart+assoon: [வந்தவுடன், ...]
      வா+verb+nonfin+past+adjpart+after: [வந்தபின், வந்தபிறகு, வந்தபின்னர், ...]
      வா+verb+nonfin+futANDadjpart+before: [வருமுன், வரும்முன், ...]
      வா+verb+nonfin+futANDadjpart+until: [வரும்வரை, ...]
      வா+verb+nonfin+futANDadjpart+according: [வருமாறு, வரும்படி, ...]
      சொல்+verb+nonfin+past+adjpart+according: [சொன்னபடி, சொன்னவாறு, ...]
      வா+verb+nonfin+past+adjpart+because: [வந்தபடியால், ...]
      வா+verb+nonfin+past+adjpart+when+also: [வந்தபோதும், ...]

  Causative and passive:
    forms:
      செய்+verb+caus+fin+ind+past+3sgm: செய்வித்தான்
      நட+verb+caus+nonfin+inf: நடப்பிக்க
      உண்+verb+caus+fin+ind+past+3sgf: உண்பித்தாள்
      வா+verb+caus+fin+ind+past+3sghe: [வருவித்தார், ...]
      சிரி+verb+inf+caus+fin+ind+past+3sgm: [சிரிக்கவைத்தான், சிரிக்கச்செய்தான், ...]
      செய்+verb+inf+passive+fin+ind+past+3sgn: [செய்யப்பட்டது, செய்யப்பெற்றது]
      கொடு+verb+inf+passive+fin+ind+fut+3sgn: [கொடுக்கப்படும், ...]
      கொல்+verb+inf+passive+fin+ind+past+euph+3ple: [கொல்லப்பட்டனர், ...]
      எழுது+verb+inf+passive+nonfin+past+adjpart: [எழுதப்பட்ட, எழுதப்பெற்ற]
      கூறு+verb+inf+passive+fin+ind+pres+3sgn: [கூறப்படுகிறது, ...]
      பாதி+verb+inf+passive+nonfin+past+pnpl+dat: [பாதிக்கப்பட்டவர்களுக்கு, பாதிக்கப்பட்டோருக்கு, ...]
      வழங்கு+verb+inf+passive+fin+ind+inf+neg: [வழங்கப்படவில்லை, ...]
      போ+verb+inf+let+fin+ind+inf+neg: போகவிடவில்லை
    reject: [செய்யபட்டது, செய்துப்பட்டது, செய்யப்படப்பட்டது]
