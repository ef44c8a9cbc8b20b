Config:
  hfst:
    Gen: generator.hfst
Tests:
  Nouns:
    ev+noun+pl: evlar
    gör+verb+past+3sg: [gördim, ~gördiz]
