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

  Names:
    best:
      കരുണാകരന്റെ: കരുണാകരൻ+noun+name+gen
      പൃഥ്വിരാജ്: പൃഥ്വിരാജ്+noun+name+nom
      കന്യാകുമാരിയിൽ: കന്യാകുമാരി+noun+name+place+loc
      കണ്ണാടി: കണ്ണാടി+noun+nom
      ബ്ലാംഫോർഡിന്റെ: ബ്ലാംഫോർഡ്+noun+name+guess+gen
