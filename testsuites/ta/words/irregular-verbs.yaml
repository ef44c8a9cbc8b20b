# The irregular and the defective verbs, with the regular forms that they do not have.
# Model-written and model-labelled. docs/reference/word-suites.md describes the format.
version: 1
language: ta

tests:
  Cvaa வா:
    start: வா+verb
    forms:
      +fin+ind+weak+past+3sgm: வந்தான்
      +fin+ind+weak+past+3sgn: வந்தது
      +fin+ind+weak+past+3pln: வந்தன
      +fin+ind+weak+pres+1sg: [வருகிறேன், வருகின்றேன்]
      +fin+ind+weak+fut+1pl: வருவோம்
      +fin+ind+weak+fut+3sgn: வரும்
      +fin+ind+inf+neg: வரவில்லை
      +fin+ind+fut+neg+3sgn: [வராது, வாராது]
      +fin+imp+2pl: வாருங்கள்
      +fin+opt: வருக
      +nonfin+inf: வர
      +nonfin+vpart: வந்து
      +nonfin+neg+vpart: [வராமல், வராது, ...]
      +nonfin+past+adjpart: வந்த
      +nonfin+futANDadjpart: வரும்
      +nonfin+con: [வந்தால், வரின்]
      +nonfin+vn+nom: [வருதல், வருகை, ...]
      +nonfin+fut+vn+nom: வருவது
      +nonfin+fut+pnm+nom: வருபவன்
      +fin+imp+2sg: வா
      +fin+imp+2sgh: வாரும்
      +fin+imp+neg+2sg: [வராதே, ...]
    reject: [வாந்தேன், வாகிறேன், வாவேன், வரினேன், வருங்கள்]

  Cvaa தா:
    start: தா+verb
    forms:
      +fin+ind+weak+past+3sgm: தந்தான்
      +fin+ind+weak+past+3sgn: தந்தது
      +fin+ind+weak+past+3pln: தந்தன
      +fin+ind+weak+pres+1sg: [தருகிறேன், தருகின்றேன்]
      +fin+ind+weak+fut+1pl: தருவோம்
      +fin+ind+weak+fut+3sgn: தரும்
      +fin+ind+inf+neg: தரவில்லை
      +fin+ind+fut+neg+3sgn: [தராது, ...]
      +fin+imp+2pl: தாருங்கள்
      +fin+opt: தருக
      +nonfin+inf: தர
      +nonfin+vpart: தந்து
      +nonfin+neg+vpart: [தராமல், தராது, ...]
      +nonfin+past+adjpart: தந்த
      +nonfin+futANDadjpart: தரும்
      +nonfin+con: [தந்தால், ...]
      +nonfin+vn+nom: [தருதல், ...]
      +nonfin+fut+vn+nom: தருவது
      +nonfin+fut+pnm+nom: தருபவன்
    reject: [தாந்தேன், தாகிறேன், தருந்தாள்]

  Cpoo போ:
    start: போ+verb
    forms:
      +fin+ind+weak+past+3sgm: [போனான், போயினான்]
      +fin+ind+weak+past+3sgn: [போனது, போயிற்று, ...]
      +fin+ind+weak+past+3pln: [போயின, ...]
      +fin+ind+weak+pres+1sg: [போகிறேன், போகின்றேன்]
      +fin+ind+weak+fut+1pl: போவோம்
      +fin+ind+weak+fut+3sgn: [போகும், ...]
      +fin+ind+inf+neg: போகவில்லை
      +fin+ind+fut+neg+3sgn: போகாது
      +fin+imp+2pl: போங்கள்
      +fin+opt: [போக, ...]
      +nonfin+inf: போக
      +nonfin+vpart: போய்
      +nonfin+neg+vpart: [போகாமல், போகாது]
      +nonfin+past+adjpart: [போன, ...]
      +nonfin+futANDadjpart: [போகும், ...]
      +nonfin+con: [போனால், ...]
      +nonfin+vn+nom: [போதல், ...]
      +nonfin+fut+vn+nom: போவது
      +nonfin+fut+pnm+nom: [போபவன், ...]
    reject: [போந்கிறேன், போத்தேன், போக்கிறேன், போப்பேன்]

  Caaku ஆகு:
    start: ஆகு+verb
    forms:
      +fin+ind+weak+past+3sgm: [ஆனான், ஆகினான், ஆயினான்]
      +fin+ind+weak+past+3sgn: [ஆனது, ஆயிற்று, ஆகியது, ...]
      +fin+ind+weak+past+3pln: [ஆயின, ஆகின, ...]
      +fin+ind+weak+pres+1sg: [ஆகிறேன், ஆகின்றேன், ஆகுகிறேன், ஆகுகின்றேன்]
      +fin+ind+weak+fut+1pl: [ஆவோம், ஆகுவோம்]
      +fin+ind+weak+fut+3sgn: [ஆகும், ...]
      +fin+ind+inf+neg: ஆகவில்லை
      +fin+ind+fut+neg+3sgn: ஆகாது
      +fin+imp+2pl: ஆகுங்கள்
      +fin+opt: [ஆகுக, ...]
      +nonfin+inf: ஆக
      +nonfin+vpart: [ஆகி, ஆய்]
      +nonfin+neg+vpart: [ஆகாமல், ஆகாது]
      +nonfin+past+adjpart: [ஆன, ஆகிய, ...]
      +nonfin+futANDadjpart: [ஆகும், ...]
      +nonfin+con: [ஆனால், ஆகினால், ...]
      +nonfin+vn+nom: [ஆதல், ஆகுதல், ...]
      +nonfin+fut+vn+nom: [ஆவது, ஆகுவது]
      +nonfin+fut+pnm+nom: [ஆகுபவன், ...]
    reject: [ஆகுந்தேன், ஆகுத்தேன், ஆகுக்கிறேன்]

  Csaa சா:
    start: சா+verb
    forms:
      +fin+ind+weak+past+3sgm: செத்தான்
      +fin+ind+weak+past+3sgn: செத்தது
      +fin+ind+weak+past+3pln: செத்தன
      +fin+ind+weak+pres+1sg: [சாகிறேன், சாகின்றேன்]
      +fin+ind+weak+fut+1pl: சாவோம்
      +fin+ind+weak+fut+3sgn: [சாகும், ...]
      +fin+ind+inf+neg: சாகவில்லை
      +fin+ind+fut+neg+3sgn: சாகாது
      +fin+imp+2pl: [சாகுங்கள், ...]
      +fin+opt: சாக
      +nonfin+inf: சாக
      +nonfin+vpart: செத்து
      +nonfin+neg+vpart: [சாகாமல், சாகாது]
      +nonfin+past+adjpart: செத்த
      +nonfin+futANDadjpart: [சாகும், ...]
      +nonfin+con: [செத்தால், ...]
      +nonfin+vn+nom: [சாதல், ...]
      +nonfin+fut+vn+nom: சாவது
      +nonfin+fut+pnm+nom: [சாபவன், ...]
      +fin+ind+weak+past+3sgf: [செத்தாள், ~சாத்தாள், ~சாந்தாள்]
    reject: [செகிறேன், செக்கிறேன், சாந்தேன்]

  Cnoo நோ and வே:
    forms:
      நோ+verb+fin+ind+weak+past+1sg: நொந்தேன்
      நோ+verb+fin+ind+weak+pres+3sgn: [நோகிறது, நோகின்றது]
      நோ+verb+fin+ind+weak+fut+3sgn: [நோகும், ...]
      நோ+verb+nonfin+inf: நோக
      நோ+verb+nonfin+vpart: நொந்து
      நோ+verb+nonfin+neg+vpart: [நோகாமல், நோகாது]
      வே+verb+fin+ind+weak+past+3sgn: வெந்தது
      வே+verb+fin+ind+weak+pres+3sgn: [வேகிறது, வேகின்றது]
      வே+verb+nonfin+inf: வேக
      வே+verb+nonfin+past+adjpart: [வெந்த, ~வேந்த]
      வே+verb+nonfin+con: [வெந்தால், ...]
      வே+verb+nonfin+neg+adjpart: [வேகாத, வேகா]
    reject: [நோந்தேன், நொகிறது, வெகிறது]

  Ccol சொல்:
    start: சொல்+verb
    forms:
      +fin+ind+weak+past+3sgm: [சொன்னான், ...]
      +fin+ind+weak+past+3sgn: [சொன்னது, சொல்லியது, சொல்லிற்று, ...]
      +fin+ind+weak+past+3pln: [சொல்லின, ...]
      +fin+ind+weak+pres+1sg: [சொல்கிறேன், சொல்கின்றேன், சொல்லுகிறேன், சொல்லுகின்றேன்]
      +fin+ind+weak+fut+1pl: [சொல்வோம், சொல்லுவோம்]
      +fin+ind+weak+fut+3sgn: சொல்லும்
      +fin+ind+inf+neg: சொல்லவில்லை
      +fin+ind+fut+neg+3sgn: சொல்லாது
      +fin+imp+2pl: சொல்லுங்கள்
      +fin+opt: [சொல்க, சொல்லுக]
      +nonfin+inf: சொல்ல
      +nonfin+vpart: சொல்லி
      +nonfin+neg+vpart: [சொல்லாமல், சொல்லாது]
      +nonfin+past+adjpart: [சொன்ன, சொல்லிய, ...]
      +nonfin+futANDadjpart: சொல்லும்
      +nonfin+con: [சொன்னால், ...]
      +nonfin+vn+nom: [சொல்லுதல், ...]
      +nonfin+fut+vn+nom: [சொல்வது, சொல்லுவது]
      +nonfin+fut+pnm+nom: [சொல்பவன், சொல்லுபவன்]
    reject: [சொன்றேன், சொல்னேன், சொலுகிறேன், சொற்பேன்]

  Ckaan காண்:
    start: காண்+verb
    forms:
      +fin+ind+middle+past+3sgm: கண்டான்
      +fin+ind+middle+past+3sgn: கண்டது
      +fin+ind+middle+past+3pln: கண்டன
      +fin+ind+middle+pres+1sg: [காண்கிறேன், காண்கின்றேன், காணுகிறேன், காணுகின்றேன்]
      +fin+ind+middle+fut+1pl: [காண்போம், காணுவோம்]
      +fin+ind+middle+fut+3sgn: காணும்
      +fin+ind+inf+neg: காணவில்லை
      +fin+ind+fut+neg+3sgn: காணாது
      +fin+imp+2pl: காணுங்கள்
      +fin+opt: [காண்க, ...]
      +nonfin+inf: காண
      +nonfin+vpart: கண்டு
      +nonfin+neg+vpart: [காணாமல், காணாது]
      +nonfin+past+adjpart: கண்ட
      +nonfin+futANDadjpart: காணும்
      +nonfin+con: [கண்டால், காணின்]
      +nonfin+vn+nom: [காணுதல், காணல், ...]
      +nonfin+fut+vn+nom: [காண்பது, காணுவது]
      +nonfin+fut+pnm+nom: [காண்பவன், காணுபவன்]
    reject: [காண்டேன், கண்கிறேன், காணினேன், காண்வேன்]

  Cen என்:
    start: என்+verb
    forms:
      +fin+ind+middle+past+3sghe: [என்றார், ...]
      +fin+ind+middle+pres+3sgm: [என்கிறான், என்கின்றான்]
      +fin+ind+middle+fut+3ple: [என்பார்கள், என்பர், ...]
      +nonfin+inf: [என, ...]
      +nonfin+vpart: என்று
      +nonfin+past+adjpart: என்ற
      +nonfin+futANDadjpart: [என்னும், எனும்]
      +nonfin+con: [என்றால், எனின், எனில், ...]
      +nonfin+fut+vn+acc: [என்பதை, என்பதனை, ...]
      +inf+passive+fin+ind+fut+3sgn: [எனப்படும், ...]
      +fin+inf+pot: [எனலாம், ...]

  Cnil நில்:
    start: நில்+verb
    forms:
      +fin+ind+middle+past+3sgm: நின்றான்
      +fin+ind+middle+past+3sgn: நின்றது
      +fin+ind+middle+past+3pln: நின்றன
      +fin+ind+middle+pres+1sg: [நிற்கிறேன், நிற்கின்றேன்]
      +fin+ind+middle+fut+1pl: நிற்போம்
      +fin+ind+middle+fut+3sgn: நிற்கும்
      +fin+ind+inf+neg: நிற்கவில்லை
      +fin+ind+fut+neg+3sgn: [நிற்காது, நில்லாது]
      +fin+imp+2pl: நில்லுங்கள்
      +fin+opt: நிற்க
      +nonfin+inf: நிற்க
      +nonfin+vpart: நின்று
      +nonfin+neg+vpart: [நிற்காமல், நிற்காது, நில்லாமல், நில்லாது]
      +nonfin+past+adjpart: நின்ற
      +nonfin+futANDadjpart: நிற்கும்
      +nonfin+con: [நின்றால், ...]
      +nonfin+vn+nom: [நிற்றல், ...]
      +nonfin+fut+vn+nom: நிற்பது
      +nonfin+fut+pnm+nom: நிற்பவன்
    reject: [நிற்றேன், நில்கிறேன், நில்வேன், நிலுங்கள்]

  Ciru இரு:
    start: இரு+verb
    forms:
      +fin+ind+strong+past+3sgm: இருந்தான்
      +fin+ind+strong+past+3sgn: இருந்தது
      +fin+ind+strong+past+3pln: இருந்தன
      +fin+ind+strong+pres+1sg: [இருக்கிறேன், இருக்கின்றேன்]
      +fin+ind+strong+fut+1pl: இருப்போம்
      +fin+ind+strong+fut+3sgn: இருக்கும்
      +fin+ind+inf+neg: இருக்கவில்லை
      +fin+ind+fut+neg+3sgn: [இருக்காது, இராது]
      +fin+imp+2pl: இருங்கள்
      +fin+opt: இருக்க
      +nonfin+inf: இருக்க
      +nonfin+vpart: இருந்து
      +nonfin+neg+vpart: [இருக்காமல், இருக்காது, இராமல், இராது]
      +nonfin+past+adjpart: இருந்த
      +nonfin+futANDadjpart: இருக்கும்
      +nonfin+con: [இருந்தால், ...]
      +nonfin+vn+nom: [இருத்தல், ...]
      +nonfin+fut+vn+nom: இருப்பது
      +nonfin+fut+pnm+nom: இருப்பவன்
    readings:
      இருவேன்: ~இரு+verb...
    reject: [இருகிறேன், இருந்கிறேன்]

  Compounds keep the irregularity of their head:
    forms:
      உருவாகு+verb+fin+ind+past+3sgn: [உருவானது, உருவாகியது, உருவாயிற்று, ...]
      வெளியாகு+verb+nonfin+past+adjpart: [வெளியான, வெளியாகிய, ...]
      காத்திரு+verb+fin+ind+past+1sg: காத்திருந்தேன்
      மேற்கொள்+verb+nonfin+vpart: மேற்கொண்டு
      மேற்கொள்+verb+nonfin+inf: மேற்கொள்ள
    best:
      முன்வந்தார்: ...+past+3sghe
      கொண்டுவருவேன்: ...+fut+1sg

  Cul உள்:
    start: உள்+verb
    forms:
      +fin+ind+pres+3sgn: உள்ளது
      +fin+ind+pres+3pln: உள்ளன
      +fin+ind+pres+1sg: உள்ளேன்
      +fin+ind+pres+3sghe: [உள்ளார், ...]
      +fin+ind+pres+euph+3ple: உள்ளனர்
      +fin+ind+pres: உண்டு
      +nonfin+pres+adjpart: உள்ள
      +nonfin+pres+pnpl+nom: [உள்ளவர்கள், உள்ளோர்]
      +nonfin+pres+vn+inst: [உள்ளதால், ...]
      +fin+ind+past+3sgn: []
    reject: [உள்ந்தது, உள்க்கிறது]

  Cil இல்:
    start: இல்+verb
    forms:
      +fin+ind+neg: இல்லை
      +fin+ind+neg+ques: இல்லையா
      +nonfin+neg+adjpart: [இல்லாத, இல்லா]
      +nonfin+neg+vpart: [இல்லாமல், இல்லாது, இன்றி]
      +nonfin+neg+con: [இல்லாவிட்டால், ...]
      +nonfin+neg+vn+nom: [இல்லாதது, இல்லாமை]
      +nonfin+neg+pnpl+dat: [இல்லாதவர்களுக்கு, ...]
    reject: [இல்கிறது, இல்லினேன், இல்வேன்]

  Cal அல்:
    start: அல்+verb
    forms:
      +fin+ind+neg: [அல்ல, ...]
      +fin+ind+neg+3sgm: அல்லன்
      +fin+ind+neg+3ple: அல்லர்
      +nonfin+neg+adjpart: [அல்லாத, அல்லா]
      +nonfin+neg+vpart: [அல்லாமல், அல்லாது, அன்றி]

  Cmaattu மாட்டு and Cveentu வேண்டு:
    forms:
      மாட்டு+verb+fin+ind+fut+neg+1sg: மாட்டேன்
      மாட்டு+verb+fin+ind+fut+neg+3ple: [மாட்டார்கள், ...]
      வேண்டு+verb+fin+ind+neg: வேண்டாம்
      வேண்டு+verb+fin+ind+fut+3sgn: வேண்டும்
