# Auxiliaries, their chains, and predicates made of a noun and a verb.
# Model-written and model-labelled. docs/reference/word-suites.md describes the format.
version: 1
language: ta

tests:
  Perfect and progressive:
    forms:
      வா+verb+vpart+perf+fin+ind+pres+3sgm: [வந்திருக்கிறான், வந்திருக்கின்றான், வந்துள்ளான்]
      வா+verb+vpart+perf+fin+ind+past+1sg: வந்திருந்தேன்
      எழுது+verb+vpart+perf+fin+ind+fut+3sgf: எழுதியிருப்பாள்
      போ+verb+vpart+perf+fin+ind+pres+3sgn: [போயிருக்கிறது, போயுள்ளது, ...]
      கூறு+verb+vpart+perf+fin+ind+pres+euph+3ple: [கூறியுள்ளனர், ...]
      செய்+verb+vpart+perf+fin+inf+pot: செய்திருக்கலாம்
      செய்+verb+vpart+perf+nonfin+con: [செய்திருந்தால், ...]
      அமை+verb+vpart+perf+nonfin+pres+adjpart: [அமைந்துள்ள, அமைந்திருக்கிற, ...]
      வா+verb+vpart+prog+fin+ind+pres+1sg: [வந்துகொண்டிருக்கிறேன், ...]
      படி+verb+vpart+prog+fin+ind+past+3sgf: [படித்துக்கொண்டிருந்தாள், ..., ~படித்துகொண்டிருந்தாள்]
      ஓடு+verb+vpart+prog+fin+ind+fut+3sgn: ஓடிக்கொண்டிருக்கும்
      போ+verb+vpart+prog+fin+ind+past+1pl: [போய்க்கொண்டிருந்தோம், ...]
      கேள்+verb+vpart+prog+fin+ind+past+3sgm: கேட்டுக்கொண்டிருந்தான்
      நில்+verb+vpart+prog+fin+ind+past+3sgm: நின்றுகொண்டிருந்தான்
      தின்+verb+vpart+prog+fin+ind+past+3sgn: தின்றுகொண்டிருந்தது
    reject: [வந்துக்கொண்டிருந்தான், வந்துஇருக்கிறான், எழுதிவிருந்தான், வந்தான்கொண்டிருந்தான்]

  The other auxiliaries after the verbal participle:
    forms:
      வா+verb+vpart+compl+fin+ind+past+3sgm: [வந்துவிட்டான், ...]
      போ+verb+vpart+compl+fin+ind+fut+1sg: [போய்விடுவேன், ...]
      சொல்+verb+vpart+compl+fin+imp+neg+2sg: [சொல்லிவிடாதே, ...]
      வாழ்+verb+vpart+dur+fin+ind+past+3sghe: [வாழ்ந்துவந்தார், ...]
      நடத்து+verb+vpart+dur+fin+ind+pres+euph+3ple: நடத்திவருகின்றனர்
      உடை+verb+vpart+change+fin+ind+past+3sgn: [உடைந்துபோனது, உடைந்துபோயிற்று, ...]
      சா+verb+vpart+change+fin+ind+past+3sgm: [செத்துப்போனான், ...]
      சாப்பிடு+verb+vpart+done+fin+ind+past+3sgn: [சாப்பிட்டாயிற்று, ...]
      வாங்கு+verb+vpart+self+fin+ind+past+1sg: வாங்கிக்கொண்டேன்
      தெரி+verb+vpart+self+fin+imp+2pl: [தெரிந்துகொள்ளுங்கள், ...]
      கேள்+verb+vpart+attempt+fin+ind+past+1sg: கேட்டுப்பார்த்தேன்
      எழுது+verb+vpart+keep+fin+ind+past+3sgm: எழுதிவைத்தான்
      சொல்+verb+vpart+benef+fin+ind+past+3sgf: [சொல்லிக்கொடுத்தாள், சொல்லித்தந்தாள்]
      வெட்டு+verb+vpart+discard+fin+ind+past+3sgm: வெட்டிப்போட்டான்
      செய்+verb+vpart+show+fin+ind+past+3sghe: [செய்துகாட்டினார், ...]
      எழுது+verb+vpart+finish+fin+ind+past+1sg: [எழுதிமுடித்தேன், எழுதித்தீர்த்தேன்]
      சொல்+verb+vpart+disgust+fin+ind+past+1sg: [சொல்லித்தொலைத்தேன், ...]
      எழுது+verb+vpart+thorough+fin+ind+past+3sgm: எழுதித்தள்ளினான்
      கா+verb+vpart+grace+fin+ind+past+3sgm: [காத்தருளினான், ...]
      அழை+verb+vpart+onward+fin+ind+past+3sgm: [அழைத்துச்சென்றான், ...]
      சிதறு+verb+vpart+result+fin+ind+past+3pln: சிதறிக்கிடந்தன

  Auxiliaries after the infinitive:
    forms:
      வா+verb+inf+prosp+fin+ind+pres+3sgm: [வரப்போகிறான், வரவிருக்கிறான், வரவுள்ளான், ...]
      நடைபெறு+verb+inf+prosp+fin+ind+pres+3sgn: [நடைபெறவுள்ளது, ...]
      பேசு+verb+inf+begin+fin+ind+past+3sgm: [பேசத்தொடங்கினான், பேசலானான், ...]
      செய்+verb+inf+must+fin+ind+fut+3sgn: செய்யவேண்டும்
      செய்+verb+inf+must+nonfin+past+adjpart: [செய்யவேண்டிய, ...]
      செய்+verb+inf+can+fin+ind+fut+3sgn: [செய்யமுடியும், செய்யவியலும், ...]
      செய்+verb+inf+can+fin+ind+fut+neg+3sgn: [செய்யமுடியாது, ...]
      பார்+verb+inf+can+fin+ind+inf+neg: [பார்க்கமுடியவில்லை, ...]
      வா+verb+inf+may+fin+ind+fut+3sgn: வரக்கூடும்
      செய்+verb+inf+may+fin+ind+fut+neg+3sgn: செய்யக்கூடாது
      செய்+verb+inf+may+nonfin+past+adjpart: [செய்யக்கூடிய, ...]
      பாராட்டு+verb+inf+worthy+nonfin+past+adjpart: [பாராட்டத்தக்க, ...]
      குறிப்பிடு+verb+inf+worthy+fin+ind+past+3sgn: [குறிப்பிடத்தக்கது, ...]
      போ+verb+inf+happen+fin+ind+past+3sgn: [போகநேர்ந்தது, ...]
      செய்+verb+inf+can+fin+ind+past+1sg: []
    readings:
      வரக்கூடினேன்: ~...+may...
    reject: [செய்யமுடிந்தேன், செய்யகூடாது]

  Auxiliaries after a negative:
    forms:
      வா+verb+neg+vpart+stay+fin+ind+past+3sgm: [வராமலிருந்தான், வராதிருந்தான், ...]
      காண்+verb+neg+vpart+change+fin+ind+past+3sgm: [காணாமல்போனான், காணாமற்போனான், ...]
      சொல்+verb+neg+vpart+compl+fin+ind+past+3sgm: [சொல்லாமல்விட்டான், ...]

  Chains:
    forms:
      வா+verb+vpart+prog+vpart+perf+fin+ind+pres+3sgm: [வந்துகொண்டிருந்திருக்கிறான், ...]
      செய்+verb+inf+passive+vpart+perf+fin+ind+pres+3sgn: [செய்யப்பட்டுள்ளது, செய்யப்பட்டிருக்கிறது, ...]
      செய்+verb+inf+passive+vpart+dur+fin+ind+pres+3pln: [செய்யப்பட்டுவருகின்றன, ...]
      போ+verb+vpart+compl+vpart+perf+fin+ind+past+3sgm: [போய்விட்டிருந்தான், ...]
      எடு+verb+vpart+self+inf+passive+fin+ind+past+3sgn: [எடுத்துக்கொள்ளப்பட்டது, ...]
      வா+verb+vpart+perf+inf+must+fin+ind+fut+3sgn: வந்திருக்கவேண்டும்
      செய்+verb+inf+must+vpart+perf+fin+ind+past+3sgn: செய்யவேண்டியிருந்தது
      புரி+verb+vpart+self+inf+can+fin+ind+inf+neg: [புரிந்துகொள்ளமுடியவில்லை, ...]
      மற+verb+vpart+change+vpart+compl+fin+ind+past+1sg: [மறந்துபோய்விட்டேன், ...]
      அனுப்பு+verb+vpart+keep+inf+passive+fin+ind+past+euph+3ple: [அனுப்பிவைக்கப்பட்டனர், ...]
    best:
      வந்துகொண்டிருந்திருக்கிறான்: வா+verb...+3sgm
      செய்யப்பட்டிருக்கவேண்டும்: செய்+verb...+passive...+perf...+must...
    reject: [வந்துவிட்டுவிட்டுவிட்டான், வந்திருக்கப்பட்டான்]

  Noun and verb:
    readings:
      வேலைசெய்தேன்: வேலை+noun+cmp|செய்+verb+fin+ind+past+1sg
    best:
      கைதுசெய்யப்பட்டார்: ...+passive+fin+ind+past+3sghe
      முடிவெடுத்தனர்: ...+past+euph+3ple
      வெற்றிபெற்றது: ...+verb...+past...
      கவலைப்படாதே: ...+verb+fin+imp+neg+2sg
      மகிழ்ச்சியடைந்தாள்: ...+verb+fin+ind+past+3sgf
      உதவிசெய்யுங்கள்: ...+verb+fin+imp+2pl
      திட்டமிட்டோம்: ...+verb+fin+ind+past+1pl
      இடங்கொடுத்தான்: ...+verb+fin+ind+past+3sgm
      பதிவிறக்கினேன்: ...+verb+fin+ind+past+1sg

  Simple and complex:
    readings:
      வந்தான்: [வா+verb+fin+sim+ind..., ~...+complex...]
      வந்துவிட்டான்: வா+verb+vpart+compl+fin+complex+ind...
      வந்துவிட: வா+verb+vpart+compl+nonfin+complex+inf

  Verb and verb:
    readings:
      கொடுத்தனுப்பினான்: கொடு+verb+vpart+cmp|அனுப்பு+verb+fin+ind+past+3sgm
      ஓடியொளிந்தான்: ஓடு+verb+vpart+cmp|ஒளி+verb+fin+ind+past+3sgm

  Further verbs in running text:
    best:
      சொல்லப்பட்டிருப்பதாக: சொல்+verb+inf+passive+vpart+perf...+advz
      வந்திருக்காவிட்டால்: வா+verb+vpart+perf+nonfin+neg+con
      செய்துகொள்ளலாமே: செய்+verb+vpart+self+fin+inf+pot+emph
      பார்த்துக்கொண்டே: ...+nonfin+vpart+emph
      எடுக்கப்படவேண்டுமென: எடு+verb+inf+passive+inf+must...+quot
      செய்யவேண்டியதில்லை: செய்+verb+inf+must...+neg
      தெரியவந்துள்ளது: ...+perf+fin+ind+pres+3sgn
      இருக்கத்தான்: இரு+verb+nonfin+inf+foc
      வரமுடியாமல்: வா+verb+inf+can+nonfin+neg+vpart
      போகவேண்டியிருக்கும்: போ+verb+inf+must+vpart+perf...
      கேட்டுக்கொள்ளப்படுகிறார்கள்: ...+passive+fin+ind+pres...
      வருவதற்குள்: வா+verb+nonfin+fut+vn+dat+within
      வந்ததற்காக: வா+verb+nonfin+past+vn+ben
      நடந்துகொண்டிருக்கையில்: ...+vn+loc
      சொல்வதைப்போல: சொல்+verb+nonfin+fut+vn+acc+like
      வரவேயில்லை: வா+verb...+neg
      வரவுமில்லை: வா+verb...+neg
      செய்திடும்: செய்+verb+vpart+compl...
      வந்தாகவேண்டும்: வா+verb+vpart+done+inf+must...
      செய்யத்தகாத: செய்+verb+inf+worthy+nonfin+neg+adjpart
      இருந்தபோதிலும்: [...+also, ...+conj]
      வந்துவிட்டதால்தான்: வா+verb+vpart+compl+nonfin+past+vn+inst+foc
