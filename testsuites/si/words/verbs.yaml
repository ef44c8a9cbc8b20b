# Model-written and model-labelled.
version: 1
language: si

tests:
  The first conjugation, present and future:
    start: බල+verb
    forms:
      +fin+ind+pres: බලනවා
      +fin+ind+pres+1sg: බලමි
      +fin+ind+pres+1pl: බලමු
      +fin+ind+pres+2sg: බලහි
      +fin+ind+pres+2pl: බලහු
      +fin+ind+pres+3sg: බලයි
      +fin+ind+pres+3pl: බලති
      +fin+ind+pres+3pl+old: බලත්
      +fin+ind+pres+foc: බලන්නේ
      +fin+ind+pres+foc+coll: බලන්නෙ
      +fin+ind+fut+1sg: බලන්නෙමි
      +fin+ind+fut+3sgm: බලන්නේය
      +fin+ind+fut+3sgf: බලන්නීය
      +fin+ind+fut+3pl: [බලන්නෝය, බලන්නාහ]
      +fin+ind+fut: බලාවි
      +fin+ind+vol: බලන්නම්
      +fin+imp: [බලන්න, බලනු]
      +fin+imp+2sg: බලපන්
      +fin+imp+2pl: බලපල්ලා
      +fin+hort: බලමු
      +fin+opt+3pl: බලත්වා

  The first conjugation, past:
    start: බල+verb
    forms:
      +fin+ind+past+decl: බැලුවා
      +fin+ind+past+1sg: [බැලුවෙමි, බැලීමි]
      +fin+ind+past+1pl: [බැලුවෙමු, බැලීමු]
      +fin+ind+past+3sgm: [බැලුවේය, බැලීය]
      +fin+ind+past+3sgf: බැලුවාය
      +fin+ind+past+3pl: [බැලූහ, බැලුවෝය]
      +fin+ind+past+foc: [බැලුවේ, බැලූයේ]
    reject: [බලුවා, බලුවේය, බැලනවා, බැලමි, බලූහ]

  The first conjugation, non-finite forms:
    start: බල+verb+nonfin
    forms:
      +inf: [බලන්න, බලන්නට]
      +inf+coll: [බලන්ට, බලන්ඩ]
      +prosp: බලනු
      +prog: බලමින්
      +while: බලද්දී
      +assoon: බලත්ම
      +pres+adjpart: [බලන, බලනා]
      +past+adjpart: බැලූ
      +perf+adjpart: බලපු
      +vpart: බලා
      +vpart+coll: බලලා
      +pot: බැලිය
      +pres+con: [බලතොත්, බලතහොත්]
      +past+con: [බැලුවොත්, බැලුවහොත්]
      +past+conc: [බැලුවත්, බැලුවද]
      +past+when: [බැලුවාම, බැලුවම]
      +pres+adjpart+when: [බලනවිට, බලනකොට, ...]
      +pres+adjpart+until: [බලනතුරු, බලනකම්, ...]
      +past+adjpart+after: බැලූපසු
      +past+adjpart+that: බැලූබව
      +vn+def+nom: බැලීම
      +vn+def+dat: බැලීමට
      +vn+def+inst: බැලීමෙන්
      +vn+pl+nom: බැලීම්
      +pres+pnm+def+nom: බලන්නා
      +pres+pnm+pl+acc: බලන්නන්
      +pres+pnf+def+nom: බලන්නිය
      +past+pnn+indef+nom: බැලුවක්

  Umlaut:
    forms:
      අස+verb+fin+ind+past+decl: ඇසුවා
      තෝර+verb+fin+ind+past+decl: තේරුවා
      සෝද+verb+fin+ind+past+decl: සේදුවා
      පුපුර+verb+nonfin+vn+def+nom: පිපිරීම
      පාග+verb+fin+ind+past+decl: පෑගුවා
      ඔබ+verb+fin+ind+past+decl: එබුවා
      යොද+verb+nonfin+past+adjpart: යෙදූ
      පවස+verb+fin+ind+past+3sgm: [පැවසීය, පැවැසීය, පැවසුවේය, පැවැසුවේය]
      පවත්ව+verb+nonfin+past+adjpart: පැවැත්වූ
      උගන්ව+verb+nonfin+vn+def+nom: ඉගැන්වීම
      හඳුන්ව+verb+nonfin+vn+def+nom: හැඳින්වීම
      ගොඩනඟ+verb+nonfin+vn+def+nom: ගොඩනැඟීම
      පිහිටුව+verb+nonfin+vn+def+nom: පිහිටුවීම
      පතුරුව+verb+nonfin+vn+def+nom: පැතිරවීම
      ඉල්ල+verb+fin+ind+past+decl: ඉල්ලුවා
    reject: [ගෙඩනැඟීම, පැවත්වූ, තෝරුවා]

  Stems in ව:
    forms:
      යව+verb+fin+ind+past+decl: [යැවුවා, යැවූවා]
      යව+verb+fin+ind+past+coll+decl: යැව්වා
      කියව+verb+fin+ind+past+coll+decl: කියෙව්වා
      දුව+verb+fin+ind+past+coll+decl: දිව්වා
      දක්ව+verb+fin+ind+past+decl: [දැක්වූවා, දැක්වුවා]
    reject: [දැක්ව්වා]

  The second conjugation:
    forms:
      අදි+verb+fin+ind+pres: අදිනවා
      අදි+verb+fin+ind+pres+3sg: [අදියි, අදී]
      අදි+verb+fin+ind+past+decl: ඇද්දා
      අදි+verb+fin+ind+past+3sgm: ඇද්දේය
      අදි+verb+fin+ind+past+3pl: [ඇද්දහ, ඇද්දෝය]
      අදි+verb+nonfin+vpart: ඇද
      අදි+verb+nonfin+vpart+coll: ඇදලා
      අදි+verb+nonfin+past+adjpart: ඇදි
      බඳි+verb+fin+ind+past+decl: බැන්දා
      පනි+verb+fin+ind+past+decl: පැන්නා
      නඟි+verb+fin+ind+past+decl: නැංගා
      බසි+verb+nonfin+vn+def+nom: බැසීම
      ඉඹි+verb+fin+ind+past+decl: ඉම්බා
      සිටි+verb+fin+ind+past+3sgm: සිටියේය
      සිටි+verb+fin+ind+pres+3sg: [සිටී, සිටියි]
      සිටි+verb+nonfin+vpart: සිට
      අරි+verb+fin+ind+past+decl: ඇරියා
      අත්හරි+verb+nonfin+vpart: අත්හැර
      දකි+verb+fin+ind+past+decl: [දැක්කා, දුටුවා]
      දකි+verb+nonfin+inf+old: [දක්නට, ...]
      පවති+verb+nonfin+past+adjpart: [පැවති, පැවැති, පැවතුණු, පැවැතුණු]
    reject: [අදිවා, බැඳ්ඳා]

  The third conjugation:
    start: වැටෙ+verb
    forms:
      +fin+ind+pres: වැටෙනවා
      +fin+ind+pres+3sg: [වැටේ, වැටෙයි]
      +fin+ind+past+decl: වැටුණා
      +fin+ind+past+nonstd+decl: වැටුනා
      +fin+ind+past+3sg: [වැටිණි, වැටුණි, වැටිණ]
      +fin+ind+past+3sgm: වැටුණේය
      +fin+ind+past+3pl: [වැටුණහ, වැටුණෝය]
      +fin+ind+fut: වැටේවි
      +nonfin+past+adjpart: වැටුණු
      +nonfin+perf+adjpart: වැටිච්ච
      +nonfin+vpart: වැටී
      +nonfin+vpart+coll: වැටිලා
      +nonfin+vn+def+nom: වැටීම
      +nonfin+pot+during: වැටියදී

  Spoken and older endings:
    start: බල+verb
    forms:
      +fin+imp+emph+coll: [බලන්නකෝ, බලන්නකො, ...]
      +fin+imp+neg+coll: බලන්නෙපා
      +fin+ind+pres+neg+coll: බලන්නෑ
      +fin+ind+past+decl+coll+hearsay: බැලුවලු
      +fin+ind+pres+foc+old: බලනුයේ
      +nonfin+pres+adjpart+old: බලන්නාවූ

  Voice and negation:
    forms:
      කප+verb+passive+fin+ind+pres: කැපෙනවා
      කප+verb+passive+fin+ind+past+decl: කැපුණා
      බඳි+verb+passive+nonfin+vpart: බැඳී
      නට+verb+caus+fin+ind+pres: නටවනවා
      නට+verb+caus+fin+ind+past+coll+decl: නැටෙව්වා
      +neg|බල+verb+nonfin+vpart: නොබලා
      +neg|බල+verb+nonfin+past+adjpart: නොබැලූ
      +neg|එ+verb+fin+ind+pres+3sg: [නොඑයි, ...]
