# The verb classes, tense, aspect, mood and voice.
# Model-written and model-labelled, by the norms of written Malayalam.
version: 1
language: ml

tests:
  Vi, ഓടുക:
    start: ഓടുക+verb
    forms:
      +fin+ind+past: ഓടി
      +nonfin+vpart: ഓടി
      +nonfin+past+adjpart: ഓടിയ
      +fin+ind+pres: ഓടുന്നു

  Vcc, പഠിക്കുക:
    start: പഠിക്കുക+verb
    forms:
      +fin+ind+past: പഠിച്ചു
      +nonfin+vpart: പഠിച്ച്
      +nonfin+past+adjpart: പഠിച്ച
      +fin+ind+pres: പഠിക്കുന്നു

  Vcc, അടയ്ക്കുക:
    start: അടയ്ക്കുക+verb
    forms:
      +fin+ind+past: അടച്ചു
      +nonfin+vpart: അടച്ച്
      +nonfin+past+adjpart: അടച്ച
      +fin+ind+pres: അടയ്ക്കുന്നു

  Vtt, കൊടുക്കുക:
    start: കൊടുക്കുക+verb
    forms:
      +fin+ind+past: കൊടുത്തു
      +nonfin+vpart: കൊടുത്ത്
      +nonfin+past+adjpart: കൊടുത്ത
      +fin+ind+pres: കൊടുക്കുന്നു

  Vnn, നടക്കുക:
    start: നടക്കുക+verb
    forms:
      +fin+ind+past: നടന്നു
      +nonfin+vpart: നടന്ന്
      +nonfin+past+adjpart: നടന്ന
      +fin+ind+pres: നടക്കുന്നു

  Viri, ഇരിക്കുക:
    start: ഇരിക്കുക+verb
    forms:
      +fin+ind+past: ഇരുന്നു
      +nonfin+vpart: ഇരുന്ന്
      +nonfin+past+adjpart: ഇരുന്ന
      +fin+ind+pres: ഇരിക്കുന്നു

  Vnil, നിൽക്കുക:
    start: നിൽക്കുക+verb
    forms:
      +fin+ind+past: നിന്നു
      +nonfin+vpart: നിന്ന്
      +nonfin+past+adjpart: നിന്ന
      +fin+ind+pres: നിൽക്കുന്നു

  Vkel, കേൾക്കുക:
    start: കേൾക്കുക+verb
    forms:
      +fin+ind+past: കേട്ടു
      +nonfin+vpart: കേട്ട്
      +nonfin+past+adjpart: കേട്ട
      +fin+ind+pres: കേൾക്കുന്നു

  Vvil, വിൽക്കുക:
    start: വിൽക്കുക+verb
    forms:
      +fin+ind+past: വിറ്റു
      +nonfin+vpart: വിറ്റ്
      +nonfin+past+adjpart: വിറ്റ
      +fin+ind+pres: വിൽക്കുന്നു

  Vnj, പറയുക:
    start: പറയുക+verb
    forms:
      +fin+ind+past: പറഞ്ഞു
      +nonfin+vpart: പറഞ്ഞ്
      +nonfin+past+adjpart: പറഞ്ഞ
      +fin+ind+pres: പറയുന്നു

  Vrn, ചേരുക:
    start: ചേരുക+verb
    forms:
      +fin+ind+past: ചേർന്നു
      +nonfin+vpart: ചേർന്ന്
      +nonfin+past+adjpart: ചേർന്ന
      +fin+ind+pres: ചേരുന്നു

  Vrn, കൊല്ലുക:
    start: കൊല്ലുക+verb
    forms:
      +fin+ind+past: കൊന്നു
      +nonfin+vpart: കൊന്ന്
      +nonfin+past+adjpart: കൊന്ന
      +fin+ind+pres: കൊല്ലുന്നു

  Vvar, വരുക:
    start: വരുക+verb
    forms:
      +fin+ind+past: വന്നു
      +nonfin+vpart: വന്ന്
      +nonfin+past+adjpart: വന്ന
      +fin+ind+pres: വരുന്നു

  Vtu, ഇടുക:
    start: ഇടുക+verb
    forms:
      +fin+ind+past: ഇട്ടു
      +nonfin+vpart: ഇട്ട്
      +nonfin+past+adjpart: ഇട്ട
      +fin+ind+pres: ഇടുന്നു

  Vrr, പെറുക:
    start: പെറുക+verb
    forms:
      +fin+ind+past: പെറ്റു
      +nonfin+vpart: പെറ്റ്
      +nonfin+past+adjpart: പെറ്റ
      +fin+ind+pres: പെറുന്നു

  Vt, ചെയ്യുക:
    start: ചെയ്യുക+verb
    forms:
      +fin+ind+past: ചെയ്തു
      +nonfin+vpart: ചെയ്ത്
      +nonfin+past+adjpart: ചെയ്ത
      +fin+ind+pres: ചെയ്യുന്നു

  Vt, തൊഴുക:
    start: തൊഴുക+verb
    forms:
      +fin+ind+past: തൊഴുതു
      +nonfin+vpart: തൊഴുത്
      +nonfin+past+adjpart: തൊഴുത
      +fin+ind+pres: തൊഴുന്നു

  Vnt, കൊള്ളുക:
    start: കൊള്ളുക+verb
    forms:
      +fin+ind+past: കൊണ്ടു
      +nonfin+vpart: കൊണ്ട്
      +nonfin+past+adjpart: കൊണ്ട
      +fin+ind+pres: കൊള്ളുന്നു

  Vkaan, കാണുക:
    start: കാണുക+verb
    forms:
      +fin+ind+past: കണ്ടു
      +nonfin+vpart: കണ്ട്
      +nonfin+past+adjpart: കണ്ട
      +fin+ind+pres: കാണുന്നു

  Vzh, വീഴുക:
    start: വീഴുക+verb
    forms:
      +fin+ind+past: വീണു
      +nonfin+vpart: വീണ്
      +nonfin+past+adjpart: വീണ
      +fin+ind+pres: വീഴുന്നു

  Other pasts:
    forms:
      പോകുക+verb+fin+ind+past: പോയി
      പോകുക+verb+fin+ind+fut=ഉം: [പോകും, പോവും]
      പോകുക+verb+nonfin+past+adjpart: പോയ
      പോകുക+verb+fin+ind+past+neg: പോയില്ല
      പോകുക+verb+nonfin+past+con: പോയാൽ
      ആകുക+verb+fin+ind+past: ആയി
      പുകയ്ക്കുക+verb+fin+ind+past: പുകച്ചു
      ചാകുക+verb+fin+ind+past: ചത്തു
      വേവുക+verb+fin+ind+past: വെന്തു
      നോവുക+verb+fin+ind+past: നൊന്തു

  Pasts of the wrong class:
    reject: [പഠിക്കിയപ്പോൾ, കൊടുച്ചു, നടച്ചപ്പോൾ, കേൾത്തു, വർന്നപ്പോൾ, ചെയ്യിയപ്പോൾ, പറയിയത്, കാണ്ടപ്പോൾ]

  Tense and negation:
    start: വരുക+verb
    forms:
      +fin+ind+fut: വരും
      +fin+ind+fut+only: വരൂ
      +fin+ind+past+neg: വന്നില്ല
      +fin+ind+pres+neg: വരുന്നില്ല
      +fin+ind+fut+neg: വരില്ല
      +fin+ind+past+also+neg: വന്നുമില്ല
      +fin+ind+fut+was+fin+ind+past: വരുമായിരുന്നു
      +fin+ind+pres+only=ഉള്ളൂ: [വരുന്നുള്ളൂ, വരുന്നേയുള്ളൂ]
      +nonfin+inf: [വരുക, വരിക]

  Aspect:
    start: പാടുക+verb
    forms:
      +vpart+perf+fin+ind+past: പാടിയിരുന്നു
      +vpart+perf+fin+ind+pres: പാടിയിരിക്കുന്നു
      +nonfin+vpart+anterior: പാടിയിട്ട്
      +nonfin+vpart+anterior+exist=ഉണ്ട്+fin+ind+pres: പാടിയിട്ടുണ്ട്
      +nonfin+vpart+anterior+exist=ഇല്ല+fin+ind+pres+neg: പാടിയിട്ടില്ല
      +vpart+prog+fin+ind+pres: പാടിക്കൊണ്ടിരിക്കുന്നു
      +vpart+prog+fin+ind+past: പാടിക്കൊണ്ടിരുന്നു
      +vpart+iter+fin+ind+fut=ഉം: പാടിക്കൊണ്ടേയിരിക്കും
      +vpart+prog+nonfin+vn+nom: പാടിക്കൊണ്ടിരിക്കൽ
      +nonfin+inf+cop=ആണ്+fin+ind+pres: പാടുകയാണ്
      +fin+ind+pres+exist=ഉണ്ട്+fin+ind+pres: പാടുന്നുണ്ട്
      +nonfin+hab+exist=ഉണ്ട്+fin+ind+pres: പാടാറുണ്ട്
      +nonfin+hab+exist=ഇല്ല+fin+ind+pres+neg: പാടാറില്ല
      +neg+vpart+perf+fin+ind+past: [പാടാതിരുന്നു, പാടാതെയിരുന്നു]

  Mood:
    start: പറയുക+verb
    forms:
      +fin+imp: [പറയൂ, പറയ്, ...]
      +fin+imp=ഉവിൻ+pl: പറയുവിൻ
      +fin+imp+neg: പറയരുത്
      +fin+must: പറയണം
      +fin+must+archaic: പറയേണം
      +fin+must+neg: [പറയേണ്ട, പറയണ്ട]
      +fin+pot: പറയാം
      +fin+opt: പറയട്ടെ
      +fin+prec=അണേ: പറയണേ
      +fin+imp+neg+emph: പറയരുതേ
      +fin+past+irr: [പറഞ്ഞേനെ, പറഞ്ഞേനേ]
      +fin+ind+fut=ഉം+emph: പറയുമേ
      +fin+ind+past+tagq: [പറഞ്ഞല്ലോ, പറഞ്ഞുവല്ലോ]
      +fin+ind+past+hearsay=അത്രേ: [പറഞ്ഞത്രേ, പറഞ്ഞുവത്രേ]
      +fin+ind+past+ques: [പറഞ്ഞോ, പറഞ്ഞുവോ]
      +nonfin+can+pres+adjpart: പറയാവുന്ന
      +fin+pot+only: പറയാവൂ
      +vpart+self+colloquial+fin+imp: പറഞ്ഞോളൂ
      +vpart+self+colloquial+fin+opt: [പറഞ്ഞോട്ടെ, ...]
      +nonfin+past+con+enough+fin+ind+pres: പറഞ്ഞാൽമതി
      +nonfin+purp=ആൻ+become+fin+ind+fut=ഉം: [പറയാനാകും, പറയാനാവും]
      +must+vpart+dur=വരുക+fin+ind+fut=ഉം: പറയേണ്ടിവരും
      +vpart+may+fin+pot: പറഞ്ഞേക്കാം
      +vpart+may+fin+neg: പറഞ്ഞുകൂടാ

  Irregular imperatives:
    forms:
      വരുക+verb+fin+imp: [വാ, വരൂ]
      പോകുക+verb+fin+imp: [പോ, പോകൂ, പോവൂ]

  Non-finite forms:
    start: നടക്കുക+verb+nonfin
    forms:
      +purp: [നടക്കാൻ, നടക്കുവാൻ]
      +past+con: നടന്നാൽ
      +past+con+conc: നടന്നാലും
      +neg+vpart=∅: നടക്കാതെ
      +vpart+while: നടന്നുകൊണ്ട്
      +simul=അവേ: [നടക്കവേ, നടക്കവെ]
      +pres+adjpart: നടക്കുന്ന
      +neg+adjpart: നടക്കാത്ത
      +neg+past+adjpart: നടക്കാഞ്ഞ
      +must+adjpart: നടക്കേണ്ട
      +past+adjpart+when: നടന്നപ്പോൾ
      +fut+when: നടക്കുമ്പോൾ
      +fut+when+also: നടക്കുമ്പോഴും
      +past+adjpart+after: നടന്നശേഷം
      +past+adjpart+assoon=ഉടൻ: നടന്നയുടൻ
      +pres+adjpart+vn+nom: നടക്കുന്നത്
      +pres+adjpart+vn+dat: നടക്കുന്നതിന്
      +past+adjpart+pnm+nom: നടന്നവൻ
      +past+adjpart+pnpl=അവർ+gen=ഉടെ: നടന്നവരുടെ
      +vn+nom: നടക്കൽ
      +past+adjpart+where+loc=ത്ത്: നടന്നിടത്ത്
      +pres+adjpart+extent: നടക്കുന്നത്ര
      +must+vpart: നടക്കേണ്ടി
      +inf=ഉക+because: നടക്കുകയാൽ

  Causative and passive:
    forms:
      ചിരിക്കുക+verb+caus+fin+ind+past: ചിരിപ്പിച്ചു
      ചെയ്യുക+verb+caus+fin+ind+past: [ചെയ്യിച്ചു, ചെയ്യിപ്പിച്ചു]
      കേൾക്കുക+verb+caus+nonfin+inf=ഉക: കേൾപ്പിക്കുക
      അടയ്ക്കുക+verb+caus+fin+ind+past: അടപ്പിച്ചു
      പഠിപ്പിക്കുക+verb+caus+fin+ind+past: []
      എഴുതുക+verb+passive+fin+ind+past: എഴുതപ്പെട്ടു
      എഴുതുക+verb+passive+fin+opt: എഴുതപ്പെടട്ടെ
      പഠിക്കുക+verb+caus+passive+fin+ind+pres: പഠിപ്പിക്കപ്പെടുന്നു

  Auxiliaries:
    forms:
      എത്തുക+verb+vpart+finish=കഴിയുക+fin+ind+past: എത്തിക്കഴിഞ്ഞു
      മറക്കുക+verb+vpart+change+fin+ind+past: മറന്നുപോയി
      നടക്കുക+verb+vpart+dur=വരുക+fin+ind+pres: നടന്നുവരുന്നു
      തള്ളുക+verb+vpart+discard+fin+ind+past: തള്ളിക്കളഞ്ഞു
      പറയുക+verb+vpart+compl=വിടുക+fin+ind+past: പറഞ്ഞുവിട്ടു
      പറയുക+verb+vpart+benef+fin+ind+past: [പറഞ്ഞുകൊടുത്തു, പറഞ്ഞുതന്നു]
      എഴുതുക+verb+vpart+keep+fin+ind+past: [എഴുതിവച്ചു, എഴുതിവെച്ചു]
      ചെയ്യുക+verb+vpart+attempt+fin+ind+past: ചെയ്തുനോക്കി
      പെയ്യുക+verb+vpart+begin+fin+ind+past: പെയ്തുതുടങ്ങി
      നേടുക+verb+vpart+self=എടുക്കുക+fin+ind+past: നേടിയെടുത്തു
      തുറക്കുക+verb+vpart+result+fin+ind+past: തുറന്നുകിടന്നു
      നോക്കുക+verb+vpart+stay+fin+ind+past: നോക്കിനിന്നു

  Quotatives:
    forms:
      വരുക+verb+fin+ind+past+quot: [വന്നെന്ന്, വന്നുവെന്ന്]
      വരുക+verb+fin+ind+fut=ഉം+quot: വരുമെന്ന്
      വരുക+verb+fin+must+quotadj: വരണമെന്ന
      വരുക+verb+fin+ind+fut+neg+quot: [വരില്ലെന്ന്, വരില്ലയെന്ന്]

  Copulas and modals as words:
    forms:
      ആണ്+verb+fin+ind+pres: ആണ്
      ആണ്+verb+fin+ind+pres+quot: ആണെന്ന്
      ഉണ്ട്+verb+nonfin+pres+adjpart: ഉള്ള
      ഉണ്ട്+verb+fin+ind+pres+only=ഊ: [ഉള്ളൂ, ഉള്ളു]
      ഇല്ല+verb+nonfin+neg+adjpart: ഇല്ലാത്ത
      ഇല്ല+verb+fin+ind+pres+neg+was+fin+ind+past: ഇല്ലായിരുന്നു
      അല്ല+verb+nonfin+neg+vpart=∅: അല്ലാതെ
      വേണം+verb+fin+ind+pres+ques: [വേണമോ, വേണോ]
      ആണ്+verb+fin+ind+past: []
