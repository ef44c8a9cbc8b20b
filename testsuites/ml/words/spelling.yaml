# Encodings, spellings that leave sandhi out, guesses and the order of readings.
# Model-written and model-labelled, by the norms of written Malayalam.
version: 1
language: ml

tests:
  Both encodings of the chillu letters:
    readings:
      "അവന്\u200d": അവൻ+pron+nom
      "അവര്\u200d": അവർ+pron+nom
      "കുട്ടികള്\u200d": കുട്ടി+noun+pl+nom
      "കടലില്\u200d": കടൽ+noun+loc
      "തൂണ്\u200d": തൂൺ+noun+nom
      "അവര്\u200dക്ക്\u200c": അവർ+pron+dat

  The spellings of ന്റെ:
    readings:
      അവന്റെ: അവൻ+pron+gen
      അവൻറെ: അവൻ+pron+gen
      അവൻ്റെ: അവൻ+pron+gen
      "അവന്\u200dറെ": അവൻ+pron+gen
      "അവന്\u200d്റെ": അവൻ+pron+gen
      "അവന്\u200cറെ": അവൻ+pron+gen

  Older spellings:
    readings:
      അതു്: അത്+pron+nom
      ഇരിയ്ക്കുന്നു: ഇരിക്കുക+verb+fin+ind+pres
      വീട്ടിലേയ്ക്ക്: വീട്+noun+loc+allat
      നല്കി: നൽകുക+verb+fin+ind+past
      "സ\u0d4cകര്യം": സൗകര്യം+noun+nom
      അതിനു: അത്+pron+dat+sandhiu

  Sandhi left out, which a tag records:
    forms:
      അവൻ+pron+acc+undoubled+like: അവനെപോലെ
      അത്+pron+unjoined+inst: അത്കൊണ്ട്
      മരം+noun+nom+cop+fin+ind+pres+misspelt: മരമാൺ
      വീട്+noun+loc+misspelt: വീട്ടില്
      അവർ+pron+nom+misspelt: അവര്
      മരം+noun+nom+misspelt: []
      അവൻ+pron+acc+like=പോലെ: [അവനെപ്പോലെ, ~അവനെപോലെ]

  Guesses:
    best:
      സ്ലൊവാറ്റ്സ്കിയുടെ: സ്ലൊവാറ്റ്സ്കി+noun+guess+gen
      ബ്രഞ്ചലത്തിൽ: ബ്രഞ്ചലം+noun+guess+loc
      ഗ്രിംബ്ലോക്സിന്റെ: ഗ്രിംബ്ലോക്സ്+noun+guess+gen
      ഫ്ലിംഗറുകൾ: ഫ്ലിംഗർ+noun+guess+pl+nom
      ഗ്ലോബീകരിച്ചിരുന്നു: ഗ്ലോബീകരിക്കുക+verb+guess+vpart+perf+fin+ind+past
      NASA: NASA+noun+name+guess+nom

  The likeliest reading comes first:
    best:
      വന്നു: വരുക+verb+fin+ind+past
      പറഞ്ഞു: പറയുക+verb+fin+ind+past
      മഴയിൽനിന്ന്: മഴ+noun+loc+abl
      കുട്ടികൾ: കുട്ടി+noun+pl+nom
      അവരുടെ: അവർ+pron+gen
      അവന്: അവൻ+pron+dat
      ചെയ്തിട്ടുണ്ട്: ചെയ്യുക+verb+nonfin+vpart+anterior+exist+fin+ind+pres
      വന്നുകൊണ്ടിരിക്കുന്നു: വരുക+verb+vpart+prog+fin+ind+pres
      ഇന്ത്യയിലെ: ഇന്ത്യ+noun+loc+rel
      ശക്തമായ: ശക്തം+noun+nom+adjz
      നൽകി: നൽകുക+verb+fin+ind+past
