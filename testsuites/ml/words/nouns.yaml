# The noun classes, their cases and their plurals.
# Model-written and model-labelled, by the norms of written Malayalam.
version: 1
language: ml

tests:
  Nam, മരം:
    start: മരം+noun
    forms:
      +nom: മരം
      +acc: [മരത്തെ, മരത്തിനെ]
      +dat: മരത്തിന്
      +soc: [മരത്തോട്, മരത്തിനോട്]
      +gen: മരത്തിന്റെ
      +gen+archaic: മരത്തിൻ
      +loc+archaic: മരത്തിങ്കൽ
      +loc: മരത്തിൽ
      +inst: [മരത്താൽ, മരത്തിനാൽ, മരംകൊണ്ട്]
      +loc=ഇൽ+abl: മരത്തിൽനിന്ന്
      +loc=ഇൽ+allat=ഏക്ക്: മരത്തിലേക്ക്
      +loc+perl=ഊടെ: മരത്തിലൂടെ
      +loc=ഇൽ+rel: മരത്തിലെ
      +attr: മര
      +pl+nom: മരങ്ങൾ
      +pl+acc: മരങ്ങളെ
      +pl+dat: മരങ്ങൾക്ക്
      +pl+gen: മരങ്ങളുടെ
      +pl+loc: മരങ്ങളിൽ
      +pl+soc: മരങ്ങളോട്
    reject: [മരമിൽ, മരത്തുടെ, മരങ്ങളിന്റെ]

  The bare locative of nouns in അം:
    start: സ്ഥലം+noun
    forms:
      +loc: [സ്ഥലത്തിൽ, സ്ഥലത്ത്]
      +loc=ത്ത്+abl: സ്ഥലത്തുനിന്ന്
      +loc=ത്ത്+allat=ഏക്ക്: സ്ഥലത്തേക്ക്
      +loc=ത്ത്+rel: സ്ഥലത്തെ

  Nan, മനുഷ്യൻ:
    start: മനുഷ്യൻ+noun
    forms:
      +acc: മനുഷ്യനെ
      +dat: മനുഷ്യന്
      +soc: മനുഷ്യനോട്
      +gen: മനുഷ്യന്റെ
      +loc: മനുഷ്യനിൽ
      +inst=ആൽ: മനുഷ്യനാൽ
      +voc: [മനുഷ്യാ, മനുഷ്യനേ]
      +attr: മനുഷ്യ
      +pl+nom: [മനുഷ്യർ, മനുഷ്യന്മാർ, മനുഷ്യൻമാർ]
      +pl=അർ+dat: മനുഷ്യർക്ക്
      +pl=അർ+gen: മനുഷ്യരുടെ
    reject: [മനുഷ്യനുടെ, മനുഷ്യറുടെ]

  Nkar, കളിക്കാരൻ:
    start: കളിക്കാരൻ+noun
    forms:
      +gen: കളിക്കാരന്റെ
      +pl=അർ+nom: [കളിക്കാർ, ~കളിക്കാരർ]
      +pl=അർ+gen: കളിക്കാരുടെ

  Nn, മീൻ:
    start: മീൻ+noun
    forms:
      +acc: [മീനിനെ, മീനെ]
      +gen: [മീനിന്റെ, മീന്റെ, ...]
      +loc: മീനിൽ
      +pl+nom: മീനുകൾ

  Ner, ഡോക്ടർ:
    start: ഡോക്ടർ+noun
    forms:
      +acc: [ഡോക്ടറെ, ഡോക്ടറിനെ]
      +dat: [ഡോക്ടർക്ക്, ഡോക്ടറിന്]
      +gen: [ഡോക്ടറുടെ, ..., ~ഡോക്ടരുടെ]
      +pl+nom: [ഡോക്ടർമാർ, ...]
      +pl=മാർ+acc: ഡോക്ടർമാരെ

  Nplain and Npl:
    forms:
      മകൾ+noun+acc: മകളെ
      മകൾ+noun+dat: മകൾക്ക്
      മകൾ+noun+gen: മകളുടെ
      മാതാപിതാക്കൾ+noun+plural+dat: മാതാപിതാക്കൾക്ക്
      അധികൃതർ+noun+gen: അധികൃതരുടെ
      അധികൃതർ+noun+pl+nom: []

  Nc and Ncr, which end in a chillu:
    forms:
      കാർ+noun+dat: കാറിന്
      കാർ+noun+loc: കാറിൽ
      കാർ+noun+pl+nom: കാറുകൾ
      കടൽ+noun+gen: കടലിന്റെ
      കടൽ+noun+loc: കടലിൽ
      വാൾ+noun+pl+nom: വാളുകൾ
      തൂൺ+noun+loc: തൂണിൽ
      ചുമർ+noun+loc: ചുമരിൽ
      സർക്കാർ+noun+gen: [സർക്കാരിന്റെ, സർക്കാറിന്റെ]
      കണ്ണൂർ+noun+name+place+loc: കണ്ണൂരിൽ

  Nu, കല്ല്:
    start: കല്ല്+noun
    forms:
      +acc: കല്ലിനെ
      +dat: കല്ലിന്
      +gen: കല്ലിന്റെ
      +loc: കല്ലിൽ
      +inst=കൊണ്ട്: കല്ലുകൊണ്ട്
      +on: കല്ലിന്മേൽ
      +pl+nom: കല്ലുകൾ
    reject: [കല്ലുടെ]

  Ntu, whose last consonant doubles:
    forms:
      വീട്+noun+loc=ഇൽ: വീട്ടിൽ
      വീട്+noun+dat: വീടിന്
      വീട്+noun+loc=ഇൽ+allat=ഏക്ക്: വീട്ടിലേക്ക്
      വീട്+noun+pl+loc: വീടുകളിൽ
      നാട്+noun+attr: നാട്ടു
      ചോറ്+noun+loc=ഇൽ: ചോറ്റിൽ
      കിണർ+noun+loc=ഇൽ: കിണറ്റിൽ
      കിണർ+noun+dat: കിണറിന്
      കോഴിക്കോട്+noun+loc: [കോഴിക്കോട്ട്, കോഴിക്കോട്ടിൽ]

  Nav, രാജാവ്:
    forms:
      രാജാവ്+noun+gen: രാജാവിന്റെ
      രാജാവ്+noun+pl+nom: [രാജാക്കന്മാർ, രാജാക്കൾ]
      നേതാവ്+noun+pl=കൾ+dat: നേതാക്കൾക്ക്
    reject: [നേതാവുകൾ]

  Nm, whose ം is a consonant:
    start: ടീം+noun
    forms:
      +dat: ടീമിന്
      +loc: ടീമിൽ
      +pl+nom: ടീമുകൾ
      +nom+also: ടീമും
    reject: [ടീത്തിൽ, ടീങ്ങൾ]

  Nv, പശു:
    start: പശു+noun
    forms:
      +acc: പശുവിനെ
      +dat: പശുവിന്
      +gen: പശുവിന്റെ
      +pl+nom: പശുക്കൾ
      +nom+also: പശുവും
    reject: [പശുയുടെ]

  Na and No:
    forms:
      ആന+noun+acc: ആനയെ
      ആന+noun+dat: [ആനയ്ക്ക്, ആനക്ക്]
      ആന+noun+gen: ആനയുടെ
      ആന+noun+gen+archaic: ആനതൻ
      ആന+noun+inst=ആൽ: ആനയാൽ
      ആന+noun+pl+nom: ആനകൾ
      അമ്മ+noun+rat+fem+voc: അമ്മേ
      അമ്മ+noun+pl=മാർ+nom: അമ്മമാർ
      പരീക്ഷ+noun+attr: പരീക്ഷാ
      റേഡിയോ+noun+loc: റേഡിയോയിൽ
      വീഡിയോ+noun+pl+nom: വീഡിയോകൾ

  Ny, കുട്ടി:
    start: കുട്ടി+noun
    forms:
      +acc: കുട്ടിയെ
      +dat: കുട്ടിക്ക്
      +soc: കുട്ടിയോട്
      +gen: കുട്ടിയുടെ
      +voc: കുട്ടീ
      +pl+nom: [കുട്ടികൾ, ...]
    reject: [കുട്ടിവിന്റെ, കുട്ടിയിന്റെ]

  Irregular plurals:
    forms:
      കുഞ്ഞ്+noun+pl=കൾ+nom: കുഞ്ഞുങ്ങൾ
      കുഞ്ഞ്+noun+pl=കൾ+dat: കുഞ്ഞുങ്ങൾക്ക്
      മകൻ+noun+rat+masc+pl=കൾ+nom: മക്കൾ
      പെണ്ണ്+noun+pl=കൾ+nom: പെണ്ണുങ്ങൾ

  Company, manner, place and time:
    forms:
      സന്തോഷം+noun+manner: സന്തോഷത്തോടെ
      രാജ്യം+noun+com=ഉമായി: രാജ്യവുമായി
      മഴ+noun+loc: [മഴയിൽ, മഴയത്ത്]
      വെള്ളിയാഴ്ച+noun+rel: വെള്ളിയാഴ്ചത്തെ
      മല+noun+upto: മലയോളം

  Names and loans:
    forms:
      കേരളം+noun+name+place+loc=ഇൽ+rel: കേരളത്തിലെ
      രാമൻ+noun+name+rat+masc+dat: രാമന്
      ഒബാമ+noun+name+gen: ഒബാമയുടെ
      ബിജെപി+noun+name+org+dat: ബിജെപിക്ക്
      ലണ്ടൻ+noun+name+loc: ലണ്ടനിൽ
      സ്കൂൾ+noun+loc: സ്കൂളിൽ
      കമ്പ്യൂട്ടർ+noun+pl+nom: കമ്പ്യൂട്ടറുകൾ
      ബസ്+noun+loc: ബസിൽ
      ഇന്ത്യ+noun+pl+nom: []
