version: 1
language: ./pack
tests:
  Nouns:
    start: ev|+noun
    forms:
      "|+pl": evlar
      "|+pl|+acc": [evlarni, ~evnilar]
    reject: [evlarlar]
  Verbs:
    best:
      gördim: gör|+verb|+past=di|+3sg=m
