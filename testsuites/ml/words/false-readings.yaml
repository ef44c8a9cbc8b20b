# Readings that no context allows, and which reading comes first.
# Model-written and model-labelled, by the norms of written Malayalam.
version: 1
language: ml

tests:
  An auxiliary is not also a compound's member:
    readings:
      ചെയ്തുകൊണ്ടിരുന്നു: [ചെയ്യുക+verb+vpart+prog+fin+ind+past, ~...+cmp..., ~...+self..., ~...+nonfin...]
      പറഞ്ഞിരുന്നു: [പറയുക+verb+vpart+perf+fin+ind+past, ~...+cmp..., ~...+nonfin...]
      പതിവായിരുന്നു: [പതിവ്+noun+nom+become+vpart+perf+fin+ind+past, ~...+cmp...]
      കണ്ടിട്ട്: [കാണുക+verb+nonfin+vpart+anterior, ~...+cmp..., ~...+compl...]
      അവിടെയിരുന്നു: അവിടെ+adv+dist+cmp|ഇരിക്കുക+verb+fin+ind+past

  Listed words and inflected forms are not split:
    readings:
      നടപടികൾ: [നടപടി+noun+pl+nom, ~...+cmp...]
      സർക്കാർ: [സർക്കാർ+noun+nom, ~...+cmp...]
      ശക്തമായ: [ശക്തം+noun+nom+adjz, ~...+cmp...]
      വ്യക്തമാണ്: [വ്യക്തം+noun+nom+cop+fin+ind+pres, ~...+cmp...]
      നടക്കുന്നത്: [നടക്കുക+verb+nonfin+pres+adjpart+vn+nom, ~...+cmp...]
      എന്നത്: [എന്ന+adj+vn+nom, ~...+cmp...]
      ആനക്കാർ: [ആന+noun+agent+plural+nom, ~...+cmp...]
      സ്ഥലത്തേക്ക്: [സ്ഥലം+noun+loc+allat, ~...+cmp...]

  Stems and rare words do not shadow common ones:
    unknown: [ആവശ്യത്തിൻ, വീട്ട്]
    readings:
      ആവശ്യത്തിന്: [ആവശ്യം+noun+dat, ~ആവശ്യത്തിൻ...]
      വീട്ടിൽ: [വീട്+noun+loc, ~വീട്ട്..., ~...+verb...]
      നല്ല: [നല്ല+adj, ~...+noun..., ~...+cop...]
      പല: [പല+det+quant, ~...+noun...]
      എന്റെ: [ഞാൻ+pron+gen, ~...+abbr...]
      വളരെ: [വളരെ+adv, ~...+verb...]
      കാരണം: [കാരണം+noun+nom, ~...+verb...]
      അവന്: [അവൻ+pron+dat, ~...+misspelt]
      ആരെങ്കിലും: [ആർ+pron+nom+atleast, ~...+if...]

  A noun or verb that looks like an ending does not end a compound:
    readings:
      അധികാരമുണ്ട്: [അധികാരം+noun+nom+exist+fin+ind+pres, ~...+cmp...]
      അവനോടും: [അവൻ+pron+soc+also, ~...+cmp...]
      വീടിനോട്: [വീട്+noun+soc, ~...+cmp...]
      തീരുമാനത്തോട്: [തീരുമാനം+noun+soc, ~...+cmp...]
      വീടിനുള്ളിൽ: [വീട്+noun+dat+within, ~...+cmp...]
      പ്രസിഡന്റുമാർക്ക്: [പ്രസിഡന്റ്+noun+pl+dat, ~...+cmp...]
      മണിക്കൂറിൽ: [മണിക്കൂർ+noun+loc, ~...+cmp...]
      പിടിച്ചിരിക്കുന്നു: [പിടിക്കുക+verb+vpart+perf+fin+ind+pres, ~...+cmp...]
  No word is run on to a converb, and no quotative follows one:
    readings:
      അച്ഛനായിരുന്നു: [അച്ഛൻ+noun+nom+become+vpart+perf+fin+ind+past, ~...+cmp...]
      വച്ചപ്പോൾ: [വയ്ക്കുക+verb+nonfin+past+adjpart+when, ~...+cmp...]
      നിന്നിരുന്നു: [നിൽക്കുക+verb+vpart+perf+fin+ind+past, ~...+post...]
      വന്നെന്ന്: [വരുക+verb+fin+ind+past+quot, ~...+nonfin...]
      കെട്ടിടം: [കെട്ടിടം+noun+nom, ~...+verb...]
  A listed verb is not read in pieces:
    readings:
      കൊണ്ടുവന്നു: [കൊണ്ടുവരുക+verb+fin+ind+past, ~കൊള്ളുക...]
      ഓടി: [ഓടുക+verb+fin+ind+past, ~...+abbr...]
  A guess has the shape of a stem:
    readings:
      ഷ്വാർസ്നെഗർ: [ഷ്വാർസ്നെഗർ+noun+guess+nom, ~...+pl...]
      ബ്ലിംഗങ്ങൾക്ക്: [ബ്ലിംഗം+noun+guess+pl+dat, ~...+nom]
      ബ്ലിസ്സയെ: [ബ്ലിസ്സ+noun+guess+acc, ~...+nom]
      ബ്ലിസ്സിയാണ്: [ബ്ലിസ്സി+noun+guess+nom+cop+fin+ind+pres, ~...+misspelt]
      ബ്ലിഫ്റ്റർമാരുടെ: [ബ്ലിഫ്റ്റർ+noun+guess+pl+gen, ~...+nom]
  The likelier reading comes first:
    best:
      ഇന്ത്യൻ: ഇന്ത്യ+noun+name+place+attr
      നിന്നാൽ: നിൽക്കുക+verb+nonfin+past+con
      ടിക്കറ്റിനായി: ടിക്കറ്റ്+noun+dat+ben
      എണ്ണ: എണ്ണ+noun+nom
      വിളിക്കുമെന്ന്: വിളിക്കുക+verb+fin+ind+fut+quot
  Names:
    best:
      കരുണാകരന്റെ: കരുണാകരൻ+noun+name+gen
      പൃഥ്വിരാജ്: പൃഥ്വിരാജ്+noun+name+nom
      കന്യാകുമാരിയിൽ: കന്യാകുമാരി+noun+name+place+loc
      കണ്ണാടി: കണ്ണാടി+noun+nom
      ബ്ലാംഫോർഡിന്റെ: ബ്ലാംഫോർഡ്+noun+name+guess+gen
