# Forms of everyday words that the plainest rule would get wrong.
# Model-written and model-labelled, by the norms of written Malayalam.
version: 1
language: ml

tests:
  Causatives in ത്തുക:
    forms:
      വരുക+verb+caus+fin+ind+past: വരുത്തി
      ഇരിക്കുക+verb+caus+fin+ind+past: ഇരുത്തി
      നിൽക്കുക+verb+caus+fin+ind+past: നിർത്തി
      കിടക്കുക+verb+caus+fin+ind+past: കിടത്തി
      ഉയരുക+verb+caus+fin+ind+past: ഉയർത്തി
      വീഴുക+verb+caus+fin+ind+past: വീഴ്ത്തി
      ഉൾപ്പെടുക+verb+caus+fin+ind+past: ഉൾപ്പെടുത്തി
    best:
      വരുത്തി: വരുത്തുക+verb+fin+ind+past

  Causatives that harden the last consonant:
    forms:
      ഉറങ്ങുക+verb+caus+fin+ind+past: ഉറക്കി
      ഇളകുക+verb+caus+fin+ind+past: ഇളക്കി
      ആകുക+verb+caus+fin+ind+past: ആക്കി
      മാറുക+verb+caus+fin+ind+past: മാറ്റി
      കൂടുക+verb+caus+fin+ind+past: കൂട്ടി
      നീളുക+verb+caus+fin+ind+past: നീട്ടി
      അകലുക+verb+caus+fin+ind+past: അകറ്റി
      തിന്നുക+verb+caus+fin+ind+past: തീറ്റി
    reject: [ഉറങ്ങിച്ചു, ഇറങ്ങിച്ചു, മാറിച്ചു, ഉയരിച്ചു]

  Causatives in ക്കുക, and the regular ones:
    forms:
      കുറയുക+verb+caus+fin+ind+past: കുറച്ചു
      മുറിയുക+verb+caus+fin+ind+past: മുറിച്ചു
      മായുക+verb+caus+fin+ind+past: മായ്ച്ചു
      തകരുക+verb+caus+fin+ind+past: തകർത്തു
      തരുക+verb+caus+fin+ind+past: തരുവിച്ചു
      ഇടുക+verb+caus+fin+ind+past: [ഇടുവിച്ചു, ഇടീച്ചു]
      ചെയ്യുക+verb+caus+fin+ind+past: [ചെയ്യിച്ചു, ചെയ്യിപ്പിച്ചു]
      പോകുക+verb+caus+fin+ind+past: []

  Endings after പോയി, ആയി and അണം:
    forms:
      പോകുക+verb+fin+ind+past+tagq: പോയല്ലോ
      പോകുക+verb+fin+ind+past+quot: പോയെന്ന്
      ആകുക+verb+fin+ind+past+ques: ആയോ
      ഓടുക+verb+fin+ind+past+tagq: ഓടിയല്ലോ
      വരുക+verb+fin+ind+past+neg+tagq: വന്നില്ലല്ലോ
      വരുക+verb+fin+must+ques: [വരണമോ, വരണോ]
      പോകുക+verb+vpart+prog+fin+ind+past: [പോയിക്കൊണ്ടിരുന്നു, പൊയ്ക്കൊണ്ടിരുന്നു]

  Case after a long vowel or a short syllable:
    forms:
      കൈ+noun+dat: [കൈക്ക്, കൈയ്ക്ക്]
      തീ+noun+dat: [തീക്ക്, തീയ്ക്ക്]
      റൺ+noun+dat: റണ്ണിന്
      സെൽ+noun+loc: സെല്ലിൽ
      സൂര്യൻ+noun+gen: സൂര്യന്റെ
      മോൻ+noun+voc: മോനേ
      നാം+pron+nom+also: നാമും
      ആർ+pron+dat: ആർക്ക്
    reject: [ആരിന്റെ, കമ്പ്യൂട്ടറുടെ, കണിന്റെ]

  Plurals:
    forms:
      അമ്മ+noun+pl+nom: അമ്മമാർ
      അച്ഛൻ+noun+pl+nom: [അച്ഛന്മാർ, അച്ഛൻമാർ]
      കുട്ടി+noun+pl+nom: കുട്ടികൾ
      മന്ത്രി+noun+pl+nom: മന്ത്രിമാർ
      ഡോക്ടർ+noun+pl+nom: ഡോക്ടർമാർ
      ചെയർമാൻ+noun+pl+nom: [ചെയർമാന്മാർ, ചെയർമാൻമാർ]
      നായ+noun+pl+nom: [നായ്ക്കൾ, നായകൾ]
      ഷൂ+noun+pl+nom: ഷൂകൾ

  Endings that are joined in print:
    readings:
      നിയമത്തിനെതിരായ: നിയമം+noun+dat+against+adjz
      കുട്ടികളുമൊത്ത്: കുട്ടി+noun+pl+com
      കുടയുംകൊണ്ട്: കുട+noun+nom+also+by
      അവനെപ്പോലൊരു: അവൻ+pron+acc+like+indef
      സമയമുള്ളപ്പോൾ: സമയം+noun+nom+having+when
      തള്ളിവിടപ്പെട്ടു: തള്ളുക+verb+vpart+compl+passive+fin+ind+past
      ചെങ്ങന്നൂരെത്തി: ചെങ്ങന്നൂർ+noun+name+place+cmp|എത്തുക+verb+fin+ind+past
      ഏഷ്യാ: ഏഷ്യ+noun+name+place+attr
      മന്ത്രിയുൾപ്പടെ: മന്ത്രി+noun+nom+including
      പോയിത്തന്നെ: പോകുക+verb+nonfin+vpart+foc
      ഇന്ത്യ-ചൈന: ഇന്ത്യ+noun+name+place+cmp|ചൈന+noun+name+place+nom
      സാമൂഹിക-സാമ്പത്തിക: സാമൂഹികം+noun+cmp|സാമ്പത്തികം+noun+attr
      അപകടകരമാം: അപകടകരം+noun+nom+adjz+archaic
      ക്ളാസിൽ: ക്ലാസ്+noun+loc
      സാംസ്ക്കാരിക: സാംസ്കാരികം+noun+attr

  Dates, initials and Latin letters:
    readings:
      15-08-1947: 15-08-1947+num+card+nom
      കെ.എസ്.: കെ.എസ്.+noun+abbr+nom
      2000-ത്തോളം: 2000+num+card+upto
      FBI-യിൽ: FBI+noun+name+guess+loc
      ജി20: ജി20+noun+name+guess+nom
      സിബിഎസ്: സി+noun+abbr+cmp|ബി+noun+abbr+cmp|എസ്+noun+abbr+nom
