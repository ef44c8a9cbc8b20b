# Pronouns, numerals, and words that do not decline.
# Model-written and model-labelled, by the norms of written Malayalam.
version: 1
language: ml

tests:
  Personal pronouns:
    forms:
      ഞാൻ+pron+pers+1p+sg+nom: ഞാൻ
      ഞാൻ+pron+acc: എന്നെ
      ഞാൻ+pron+dat: എനിക്ക്
      ഞാൻ+pron+gen: എന്റെ
      ഞാൻ+pron+soc: എന്നോട്
      ഞാൻ+pron+loc: എന്നിൽ
      ഞാൻ+pron+nom+also: ഞാനും
      ഞാൻ+pron+gen+vn+nom: എന്റേത്
      നീ+pron+pers+2p+acc: നിന്നെ
      നീ+pron+dat: നിനക്ക്
      നീ+pron+gen: നിന്റെ
      താൻ+pron+refl+dat: തനിക്ക്
      താൻ+pron+gen: തന്റെ
      നാം+pron+inclusive+acc: നമ്മെ
      നാം+pron+dat: നമുക്ക്
      നാം+pron+gen: നമ്മുടെ
      ഞങ്ങൾ+pron+exclusive+dat: ഞങ്ങൾക്ക്
      താങ്കൾ+pron+polite+gen=ഉടെ: താങ്കളുടെ
    reject: [ഞാനിന്റെ, ഞാനുടെ, നീയുടെ]

  Third person:
    forms:
      അവൻ+pron+3p+dist+dat: അവന്
      അവൻ+pron+gen: അവന്റെ
      അവൾ+pron+dat: അവൾക്ക്
      അവർ+pron+acc: അവരെ
      അദ്ദേഹം+pron+gen=ന്റെ: അദ്ദേഹത്തിന്റെ
      ഇത്+pron+dem+prox+dat: ഇതിന്
      അത്+pron+inst=കൊണ്ട്: അതുകൊണ്ട്
      അവ+pron+loc: അവയിൽ
      ആർ+pron+int+dat: ആർക്ക്
      എന്ത്+pron+nom+cop=ആണ്+fin+ind+pres: എന്താണ്
      എല്ലാവർ+pron+quant+dat+also: എല്ലാവർക്കും
      എല്ലാം+pron+loc: [എല്ലാറ്റിൽ, എല്ലാത്തിൽ]
      അവൻ+pron+pl+nom: []

  Number words:
    readings:
      ഇരുപത്തൊന്ന്: ഇരുപത്+num+cmp|ഒന്ന്+num+nom
      ഇരുപത്തിയൊന്ന്: ഇരുപത്+num+cmp|ഒന്ന്+num+nom
      തൊണ്ണൂറ്റിമൂന്ന്: തൊണ്ണൂറ്+num+cmp|മൂന്ന്+num+nom
      നൂറ്റെട്ട്: നൂറ്+num+cmp|എട്ട്+num+nom
      നൂറ്റിപ്പത്ത്: നൂറ്+num+cmp|പത്ത്+num+nom
      അയ്യായിരം: അഞ്ച്+num+cmp|ആയിരം+num+nom
      മൂവായിരത്തഞ്ഞൂറ്: മൂന്ന്+num+cmp|ആയിരം+num+cmp|അഞ്ഞൂറ്+num+nom
      പതിനായിരം: പത്ത്+num+cmp|ആയിരം+num+nom
      ഇരുപത്തോരായിരം: ഇരുപത്+num+cmp|ഒന്ന്+num+cmp|ആയിരം+num+nom
      ആയിരത്തിത്തൊള്ളായിരത്തിയമ്പത്താറിൽ: ആയിരം+num+cmp|തൊള്ളായിരം+num+cmp|അമ്പത്+num+cmp|ആറ്+num+loc
      ഒരുലക്ഷം: ഒന്ന്+num+cmp|ലക്ഷം+num+nom
      നൂറുകോടി: നൂറ്+num+cmp|കോടി+num+nom
      രണ്ടര: രണ്ട്+num+cmp|അര+num+nom
      ഒന്നേകാൽ: ഒന്ന്+num+cmp|കാൽ+num+nom
      ലക്ഷക്കണക്കിന്: ലക്ഷം+num+cmp|കണക്ക്+noun+dat
      മുപ്പതുകാരൻ: മുപ്പത്+num+agent+masc+nom
      മൂന്നുദിവസം: മൂന്ന്+num+cmp|ദിവസം+noun+nom
    reject: [ഇരുപത്തിപ്പതിനൊന്ന്, മുപ്പത്തിനാൽപ്പത്]

  Numerals inflect:
    forms:
      നാല്+num+card+ord: [നാലാം, നാലാമത്തെ, ...]
      ആയിരം+num+ord: [ആയിരാം, ആയിരാമത്തെ, ...]
      ഒന്ന്+num+ord=ആമത്+nom: ഒന്നാമത്
      പത്ത്+num+dat: പത്തിന്
      നൂറ്+num+upto: നൂറോളം
      ലക്ഷം+num+pl+nom: ലക്ഷങ്ങൾ
      ലക്ഷം+num+attr: ലക്ഷത്തി
      കോടി+num+gen=ഉടെ: കോടിയുടെ
      അര+num+dat: [അരയ്ക്ക്, അരക്ക്]
      മില്യൺ+num+loc: മില്യണിൽ

  Digits and abbreviations:
    readings:
      2020ൽ: 2020+num+loc
      2020-ലെ: 2020+num+loc+rel
      15ന്: 15+num+dat
      5-ാം: 5+num+ord
      1990കളിൽ: 1990+num+pl+loc
      ലെ: ൽ+part+loc+rel
      ൧൨: ൧൨+num+nom
      ഡോ.: ഡോ.+noun+abbr+nom

  Adverbs and postpositions:
    forms:
      അവിടെ+adv+abl: അവിടെനിന്ന്
      അവിടെ+adv+allat: അവിടേക്ക്
      ഇന്ന്+adv+rel: ഇന്നത്തെ
      ഇന്നലെ+adv+rel: ഇന്നലത്തെ
      ഇപ്പോൾ+adv+also: ഇപ്പോഴും
      ഇപ്പോൾ+adv+rel: ഇപ്പോഴത്തെ
      മുകളിൽ+post+allat=ഏക്ക്: മുകളിലേക്ക്
      ശേഷം+post+also: ശേഷവും

  Words with no endings:
    readings:
      ഒരു: ഒരു+det+indef
      പക്ഷേ: പക്ഷേ+conj
      എന്ന്: എന്ന്+comp
      തന്നെ: തന്നെ+part
      അയ്യോ: അയ്യോ+intj
      ".": .+punct+period
      "?": "?+punct+qmark"
      "!": "!+punct+exclam"
      ",": ",+punct+comma"
