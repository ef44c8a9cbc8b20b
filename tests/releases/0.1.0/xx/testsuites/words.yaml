# Words with the analyses that you expect. Write them from what you know of the language, never from the
# program's output: a copied form checks nothing.
version: 1
language: ../    # the pack, counted from this file

tests:
  Nouns:
    # Each analysis must generate exactly this form, and the form must have this analysis.
    forms:
      naay+noun+acc: naayai
      naay+noun+pl+dat: naaykalukku
      eli+noun+acc: eliyai
      eli+noun+dat: elikku
      maram+noun+acc: marattai
      maram+noun+pl+nom: marankal
    # The lexicon must not accept these.
    reject: [maramai, maramkal, eliyukku]

  Pronouns:
    forms:
      avan+pron+acc: avanai
      naan+pron+acc: ennai
      naan+pron+dat: enakku

  Verbs:
    forms:
      paar+verb+past+3sgm: paarttaan
      paar+verb+pres+1sg+ques: paarkkireenaa
      vilu+verb+past+3n: viluntatu
      vaa+verb+past+3sgf: vantaal
      vaa+verb+pres+3sgf: varukiraal
    reject: [paarntaan, varuntaal]

  Unknown roots:
    # The first reading must be this one.
    best:
      pattankalai: pattam+noun+guess+pl+acc
