# Model-written and model-labelled.
version: 1
language: si

tests:
  කර:
    start: කර+verb
    forms:
      +fin+ind+pres: කරනවා
      +fin+ind+past+decl: [කළා, ...]
      +fin+ind+past+3sgm: [කළේය, කෙළේය, ...]
      +fin+ind+past+3pl: [කළහ, ...]
      +nonfin+past+adjpart: [කළ, ...]
      +nonfin+vpart: [කර, කොට]
      +nonfin+vpart+coll: කරලා
      +nonfin+vn+def+dat: කිරීමට
      +nonfin+pot: කළ
      +nonfin+past+pnpl+acc: [කළවුන්, ...]
    reject: [කැරුවා, කැරීම]

  වෙ:
    start: වෙ+verb
    forms:
      +fin+ind+pres+3sg: [වේ, වෙයි]
      +fin+ind+pres+foc: [වන්නේ, වෙන්නේ]
      +fin+ind+past+3sg: [විය, ...]
      +fin+ind+past+decl: [වුණා, ...]
      +fin+ind+past+foc: [වූයේ, වුණේ, ...]
      +fin+ind+past+3pl: [වූහ, ...]
      +fin+opt: වේවා
      +fin+ind+past+3sgm+old: [වූයේය, ...]
      +nonfin+pres+adjpart: [වන, වෙන, ...]
      +nonfin+prosp: [වනු, ...]
      +nonfin+past+conc: [වුවත්, වුවද, වුණත්, ...]
      +nonfin+perf+adjpart: වෙච්ච
      +nonfin+vpart: වී
      +nonfin+vn+def+nom: වීම

  ගන්:
    start: ගන්+verb
    forms:
      +fin+ind+pres: ගන්නවා
      +fin+ind+pres+1sg: ගනිමි
      +fin+ind+pres+3sg: [ගනී, ගනියි]
      +fin+ind+past+decl: ගත්තා
      +fin+ind+past+3pl: [ගත්හ, ගත්තෝය]
      +fin+ind+vol: ගන්නම්
      +nonfin+inf: [ගන්න, ගන්නට]
      +nonfin+prosp: ගනු
      +nonfin+prog: ගනිමින්
      +nonfin+pres+adjpart: [ගන්නා, ගන්න]
      +nonfin+vpart: ගෙන
      +nonfin+perf+adjpart: ගත්තු
      +nonfin+pot: ගත
      +nonfin+vn+def+nom: ගැනීම
    reject: [ගන්න්න, ගන්මි, ගන්ලා, ගන්පු]

  Others:
    forms:
      දෙ+verb+fin+ind+past+decl: දුන්නා
      දෙ+verb+nonfin+vpart+coll: දීලා
      දෙ+verb+nonfin+pot: දිය
      ය+verb+fin+ind+past+3sgm: ගියේය
      ය+verb+nonfin+vpart: [ගොස්, ගිහින්]
      ය+verb+nonfin+vn+def+nom: [යෑම, යාම]
      ය+verb+fin+ind+fut: යාවි
      එ+verb+fin+ind+past+decl: ආවා
      එ+verb+fin+ind+fut: ඒවි
      එ+verb+nonfin+vpart+coll: ඇවිල්ලා
      එ+verb+nonfin+perf+adjpart: ආපු
      ක+verb+fin+ind+past+decl: කෑවා
      බො+verb+fin+ind+past+decl: [බිව්වා, බීවා]
      බො+verb+fin+ind+pres+1sg: බොමි
      කිය+verb+fin+ind+past+decl: [කිව්වා, කීවා, ...]
      කිය+verb+nonfin+past+adjpart: [කී, ...]
      දන්+verb+fin+ind+pres+3sg: [දනී, දනියි]
      ඉන්+verb+fin+ind+pres: ඉන්නවා
      ලිය+verb+nonfin+vn+def+nom: ලිවීම
      සොය+verb+fin+ind+past+decl: [සෙව්වා, ...]
      ලබ+verb+fin+ind+past+3sg: [ලදී, ලදි]
      පැමිණෙ+verb+nonfin+vpart: [පැමිණ, ...]
      තියෙ+verb+fin+ind+pres: තියෙනවා
    reject: [යැවා, එපු, බොවා]

  Verbs with few forms:
    forms:
      ඇත+verb+fin+ind+pres: ඇත
      ඇත+verb+fin+ind+pres+foc: ඇත්තේ
      ඇත+verb+fin+ind+pres+quot: [ඇතැයි, ...]
      ඇත+verb+nonfin+pres+adjpart: ඇති
      නැත+verb+neg+fin+ind+pres+if: [නැත්නම්, ...]
      නැත+verb+neg+nonfin+pres+adjpart+advz: නැතිව
      යුතු+verb+fin+ind+pres+cop: [යුතුය, යුතුයි]
      යුතු+verb+fin+ind+pres+foc: යුත්තේ
      හැකි+verb+fin+ind+pres+foc: හැක්කේ
      +neg|හැකි+verb+fin+ind+pres: [නොහැක, නොහැකි]
    reject: [ඇතනවා, යුතුමි]
