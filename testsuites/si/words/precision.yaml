# Wrong forms and false readings that the rules must not give. Model-written and model-labelled.
version: 1
language: si

tests:
  A second past has only its own cells:
    forms:
      කර+verb+fin+ind+past+1sg: [කළෙමි, කෙළෙමි]
      කර+verb+fin+ind+past+decl: කළා
      කර+verb+fin+ind+past+decl+coll: කෙරුවා
      තිබෙ+verb+fin+ind+past+decl+coll: තිබ්බා
    reject: [කෙළහ, කෙළොත්, කෙරුවේය, කෙරුවෙමි]

  ගෙය is a thing:
    forms:
      ගෙය+noun+pl+nom: ගෙවල්
      ගෙය+noun+pl+dat: [ගෙවල්වලට, ගෙවලට]
      ගෙය+noun+def+abl: [ගෙයින්, ගෙයෙන්]
    reject: [ගෙවල්ගේ, ගෙවල්ගෙන්, ගෙයන්, දෙයන්, ගින්, දක්]

  Abstract nouns have no plural:
    reject: [ප්‍රජාතන්ත්‍රවාදයන්, ජනතාවල, සතුටවල]

  Forms of the news:
    forms:
      සැකකරු+noun+dat: සැකකරුට
      ජනාධිපති+noun+gen: ජනාධිපතිගේ
      කරව+verb+fin+ind+past+3sg: [කරවීය, කැරවීය]
      ය+verb+fin+ind+past+3pl+old: ගියෝ
      නොමැත+verb+neg+nonfin+pres+adjpart: නොමැති
      බොරු+noun+indef+nom+quot: [බොරුවකැයි, බොරුවක්යැයි]
      මිණිපේ+noun+loc+during: [මිණිපේදී, ...]

  The likeliest reading comes first:
    best:
      දේශපාලන: දේශපාලන+noun+attr
      ප්‍රශ්න: ප්‍රශ්න+noun+attr
      ගැනීම: ගන්+verb+nonfin+vn+def+nom
      කරයි: කර+verb+fin+ind+pres+3sg
      සදහා: සඳහා+post+nonstd

  Dates and initials are one token:
    readings:
      "2018-10-05": 2018-10-05+num
      ඩී.එස්.: ඩී.එස්.+noun+abbr
      හැකිවීම: හැකි+verb+nonfin+pres+adjpart+cmp|වෙ+verb+nonfin+vn+def+nom

  Irregular cells of everyday words:
    forms:
      ඉන්+verb+fin+ind+pres+3sg: [ඉඳියි, ඉඳී]
      නවති+verb+fin+ind+past+decl: නැවතුණා
      උපදි+verb+fin+ind+past+decl: උපන්නා
      මව+noun+pl+dat: මව්වරුන්ට
      දුව+noun+pl+nom: දූවරු
      බිරිඳ+noun+pl+acc: බිරින්දෑවරුන්
      රජ+noun+rat+masc+pl+nom: රජහු
    reject: [ඉනියි, ඉපද්දා, වුණුහ, රජ්ජු, කෙනන්, බිරිඳන්ට, දෙවින්]
