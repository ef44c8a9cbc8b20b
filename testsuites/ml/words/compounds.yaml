# Compounds and their sandhi, derivation, and what is fused to a noun.
# Model-written and model-labelled, by the norms of written Malayalam.
version: 1
language: ml

tests:
  A hard consonant doubles:
    readings:
      ആനക്കുട്ടി: ആന+noun+cmp|കുട്ടി+noun+nom
      പണപ്പെട്ടിയിൽ: പണം+noun+cmp|പെട്ടി+noun+loc
      മഴക്കാറ്റ്: മഴ+noun+cmp|കാറ്റ്+noun+nom
      കടൽത്തീരത്ത്: കടൽ+noun+cmp|തീരം+noun+loc
      പശുത്തോൽ: പശു+noun+cmp|തോൽ+noun+nom
      മരക്കസേര: മരം+noun+cmp|കസേര+noun+nom

  Other joints:
    readings:
      കൈവേദന: കൈ+noun+cmp|വേദന+noun+nom
      കാട്ടരുവിയിൽ: കാട്+noun+cmp|അരുവി+noun+loc
      വീട്ടുജോലി: വീട്+noun+cmp|ജോലി+noun+nom
      മനുഷ്യശരീരം: മനുഷ്യൻ+noun+cmp|ശരീരം+noun+nom
      വാഴയില: വാഴ+noun+cmp|ഇല+noun+nom
      കടലാസുപെട്ടി: കടലാസ്+noun+cmp|പെട്ടി+noun+nom
      ടിക്കറ്റ്വില: ടിക്കറ്റ്+noun+cmp|വില+noun+nom
      കടുഞ്ചായ: കടും+adj+cmp|ചായ+noun+nom
      സ്ത്രീസുരക്ഷ: സ്ത്രീ+noun+cmp|സുരക്ഷ+noun+nom
      നദീജലം: നദി+noun+cmp|ജലം+noun+nom
      പരീക്ഷാഫലം: പരീക്ഷ+noun+cmp|ഫലം+noun+nom

  Sanskrit vowel sandhi:
    readings:
      മനുഷ്യാവകാശം: മനുഷ്യൻ+noun+cmp|അവകാശം+noun+nom
      കർഷകാഭിപ്രായം: കർഷകൻ+noun+cmp|അഭിപ്രായം+noun+nom
      സംഗീതോപകരണം: സംഗീതം+noun+cmp|ഉപകരണം+noun+nom

  Compounds of any length:
    readings:
      പഞ്ചസാരമണൽത്തരികളിലുമാണ്: പഞ്ചസാര+noun+cmp|മണൽ+noun+cmp|തരി+noun+pl+loc+also+cop+fin+ind+pres
      സംസ്ഥാനവിദ്യാഭ്യാസഗവേഷണപരിശീലനസമിതി: >-
        സംസ്ഥാനം+noun+cmp|വിദ്യാഭ്യാസം+noun+cmp|ഗവേഷണം+noun+cmp|പരിശീലനം+noun+cmp|സമിതി+noun+nom

  Adjectives, prefixes and verbs in compounds:
    readings:
      പുതുവർഷം: പുതു+adj+cmp|വർഷം+noun+nom
      ഉപപദ്ധതി: ഉപ+adj+cmp|പദ്ധതി+noun+nom
      കനത്തമഴ: കനത്ത+adj+cmp|മഴ+noun+nom
      അക്കാലത്ത്: +dist|കാലം+noun+loc
      ഇക്കാര്യം: +prox|കാര്യം+noun+nom
      എക്കാലവും: +int|കാലം+noun+nom+also
      ജോലിചെയ്തു: ജോലി+noun+cmp|ചെയ്യുക+verb+fin+ind+past
      സ്ഥലത്തെത്തി: സ്ഥലം+noun+loc+cmp|എത്തുക+verb+fin+ind+past
      അതെങ്ങനെ: അത്+pron+nom+cmp|എങ്ങനെ+adv
      ഇവിടെയാണുള്ളത്: ഇവിടെ+adv+cop+fin+ind+pres+having+vn+nom
      ഓടിക്കയറി: ഓടുക+verb+vpart+cmp|കയറുക+verb+fin+ind+past
      കെഎസ്ഇബിയുടെ: കെ+noun+abbr+cmp|എസ്+noun+abbr+cmp|ഇ+noun+abbr+cmp|ബി+noun+abbr+gen

  Derivation:
    forms:
      പാൽ+noun+agent+masc+nom: [പാൽക്കാരൻ, പാലുകാരൻ]
      ജോലി+noun+agent+fem+nom: ജോലിക്കാരി
      കട+noun+agent+plural+dat: കടക്കാർക്ക്
      മനുഷ്യൻ+noun+abstr=ത്വം+nom: മനുഷ്യത്വം
      സ്വകാര്യം+noun+abstr=ത+nom: സ്വകാര്യത
      ആധുനികം+noun+ise=വത്കരിക്കുക+fin+ind+past: ആധുനികവത്കരിച്ചു
      ശക്തം+noun+nom+adjz: ശക്തമായ
      ശക്തം+noun+nom+advz: ശക്തമായി
      കഴിവ്+noun+nom+having: കഴിവുള്ള
      കഴിവ്+noun+nom+having+pnpl=അവർ+nom: കഴിവുള്ളവർ
      അതിർത്തി+noun+nom+lacking: അതിർത്തിയറ്റ
      കുട്ടി+noun+gen=ഉടെ+vn+nom: കുട്ടിയുടേത്
      നല്ല+adj+vn+nom: നല്ലത്
      നല്ല+adj+pnm+nom: നല്ലവൻ
      നല്ല+adj+pnf+dat: നല്ലവൾക്ക്
      നല്ല+adj+pnnpl+nom: നല്ലവ
      നല്ല+adj+indef: നല്ലൊരു

  Postpositions after the nominative:
    forms:
      വീട്+noun+nom+until: വീടുവരെ
      ജനനം+noun+nom+since: ജനനംമുതൽ
      വർഷം+noun+nom+every: വർഷംതോറും
      രോഗം+noun+nom+through=മൂലം: രോഗംമൂലം
      മഴ+noun+nom+because: മഴകാരണം
      ഞായർ+noun+nom+except: ഞായറൊഴികെ
      കുട്ടി+noun+pl=കൾ+nom+including=ഉൾപ്പെടെ: കുട്ടികളുൾപ്പെടെ
      നിയമം+noun+nom+according=അനുസരിച്ച്: നിയമമനുസരിച്ച്
      ലോകം+noun+nom+throughout=എങ്ങും: ലോകമെങ്ങും
      സംശയം+noun+nom+without: സംശയംകൂടാതെ

  Postpositions after other cases:
    forms:
      കുട്ടി+noun+acc+about=കുറിച്ച്: കുട്ടിയെക്കുറിച്ച്
      കുട്ടി+noun+acc+like=പോലെ: കുട്ടിയെപ്പോലെ
      കുട്ടി+noun+acc+by: കുട്ടിയെക്കൊണ്ട്
      കുട്ടി+noun+acc+than: [കുട്ടിയെക്കാൾ, കുട്ടിയേക്കാൾ]
      കുട്ടി+noun+dat+ben: [കുട്ടിക്കുവേണ്ടി, കുട്ടിക്കായി]
      കുട്ടി+noun+acc+like=പോലെ+having: [കുട്ടിയെപ്പോലുള്ള, കുട്ടിയെപ്പോലെയുള്ള]
      യുദ്ധം+noun+dat+after=ശേഷം: യുദ്ധത്തിനുശേഷം
      യുദ്ധം+noun+dat+before=മുമ്പ്: യുദ്ധത്തിനുമുമ്പ്
      യുദ്ധം+noun+dat+against=എതിരെ: യുദ്ധത്തിനെതിരെ
      പണം+noun+dat+instead: പണത്തിനുപകരം
      പണം+noun+dat+besides=പുറമെ: പണത്തിനുപുറമെ
      വീട്+noun+dat+within=ഉള്ളിൽ: വീടിനുള്ളിൽ
      വീട്+noun+dat+within=ഉള്ളിൽ+allat=ഏക്ക്: വീടിനുള്ളിലേക്ക്
      വീട്+noun+dat+front=മുന്നിൽ: വീടിനുമുന്നിൽ
      വീട്+noun+dat+behind=പിന്നിൽ: വീടിനുപിന്നിൽ
      വീട്+noun+dat+near=അടുത്ത്: വീടിനടുത്ത്
      വീട്+noun+dat+around: വീടിനുചുറ്റും
      വീട്+noun+dat+beyond=പുറത്ത്: വീടിനുപുറത്ത്
      മരം+noun+dat+under=അടിയിൽ: മരത്തിനടിയിൽ
      ജനം+noun+pl+dat+among=ഇടയിൽ: ജനങ്ങൾക്കിടയിൽ
      പോലീസ്+noun+dat+towards=നേരെ: പോലീസിനുനേരെ
      അമ്മ+noun+soc+with=ഒപ്പം: അമ്മയോടൊപ്പം
      കൊച്ചി+noun+loc+at=വച്ച്: കൊച്ചിയിൽവച്ച്

  Conjunctions and clitics:
    forms:
      മരം+noun+nom+also: മരവും
      കുട്ടി+noun+acc+also: [കുട്ടിയെയും, കുട്ടിയേയും]
      ചായ+noun+nom+dub: ചായയോ
      പണം+noun+nom+emph: പണമേ
      പണം+noun+nom+only: പണംമാത്രം
      വീട്+noun+nom+foc: വീടുതന്നെ
      വെള്ളം+noun+nom+even=പോലും: വെള്ളംപോലും
      വെള്ളം+noun+nom+even=പോലും+also: []
      വെള്ളം+noun+nom+atleast: വെള്ളമെങ്കിലും
      കുട്ടി+noun+pl=കൾ+nom+all=എല്ലാം: കുട്ടികളെല്ലാം
      സത്യം+noun+nom+quot: സത്യമെന്ന്
      മഴ+noun+nom+asif=എന്നപോലെ: മഴയെന്നപോലെ
      രാമൻ+noun+nom+quotadj: രാമനെന്ന

  Copulas:
    forms:
      മരം+noun+nom+cop=ആണ്+fin+ind+pres: മരമാണ്
      മരം+noun+nom+cop+fin+ind+pres+ques: മരമാണോ
      മരം+noun+nom+cop+fin+ind+pres+neg: മരമല്ല
      പണം+noun+nom+exist=ഉണ്ട്+fin+ind+pres: പണമുണ്ട്
      പണം+noun+nom+exist=ഇല്ല+fin+ind+pres+neg: പണമില്ല
      പണം+noun+nom+exist=ഇല്ല+nonfin+neg+vpart=∅: പണമില്ലാതെ
      വീട്+noun+loc=ഇൽ+cop=ആണ്+fin+ind+pres+if=എങ്കിൽ: വീട്ടിലാണെങ്കിൽ
      കവി+noun+nom+become+vpart+perf+fin+ind+past: കവിയായിരുന്നു
      പണം+noun+nom+need=വേണം+fin+ind+pres: പണംവേണം
      മദ്യം+noun+nom+forbidden+fin+ind+pres: മദ്യമരുത്
      ലഭ്യം+noun+nom+make+fin+ind+past: ലഭ്യമാക്കി
      അപകടം+noun+nom+exist+fin+ind+past: അപകടമുണ്ടായി
