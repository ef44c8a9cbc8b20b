# Model-written and model-labelled.
version: 1
language: si

tests:
  The joiner of ්‍ර and ්‍ය is kept:
    forms:
      "ක්\u200dරම+noun+def+nom": "ක්\u200dරමය"
      "විද්\u200dයා+noun+def+dat": "විද්\u200dයාවට"
      දුම්රිය+noun+indef+nom: දුම්රියක්
    reject: ["දුම්\u200dරියක්"]

  Other joiners make no difference:
    readings:
      "පක්\u200dෂය": පක්ෂ+noun+def+nom
      "කාර්\u200dයය": කාර්ය+noun+def+nom
      "කාර්\u200dය්\u200dයය": කාර්ය+noun+def+nom
      "පොතක්\u200c": පොත+noun+indef+nom
      "ගම\u200dේ": ගම+noun+def+loc
      "\u200dඅම්මා": අම්මා+noun+nom

  A lost joiner is put back where it must stand:
    readings:
      "ප්රශ්නය": "ප්\u200dරශ්න+noun+def+nom"
      "විද්යාව": "විද්\u200dයා+noun+def+nom"

  Vowels typed in parts:
    readings:
      "\u0d85\u0dcfවා": එ+verb+fin+ind+past+decl
      "\u0d91\u0dcaවා": ඒවා+pron+nom
      "ව\u0dd9\u0dd9රය": වෛර+noun+def+nom
      "ප\u0dd9\u0dcfත": පොත+noun+def+nom

  Compounds:
    readings:
      සිදුවිය: සිදු+part+cmp|වෙ+verb+fin+ind+past+3sg
      සිදුනොවේ: සිදු+part+cmp+neg|වෙ+verb+fin+ind+pres+3sg
      ලබාගත්: ලබ+verb+nonfin+vpart+cmp|ගන්+verb+nonfin+past+adjpart
      වීඇත: වෙ+verb+nonfin+vpart+cmp|ඇත+verb+fin+ind+pres
      කතාකළා: කතා+noun+cmp|කර+verb+fin+ind+past+decl
      වැඩිවීම: වැඩි+adj+cmp|වෙ+verb+nonfin+vn+def+nom
      මල්වත්ත: මල+noun+cmp|වතු+noun+def+nom
      දෙරටට: දෙක+num+cmp|රට+noun+def+dat

  Punctuation and abbreviations:
    readings:
      ".": .+punct+period
      "?": "?+punct+qmark"
      "!": "!+punct+exclam"
      ",": ",+punct+comma"
      ක්‍රි.ව.: ක්‍රි.ව.+noun
      ෧෨: ෧෨+num
      යනවාදෝ: ය+verb+fin+ind+pres+ques+dub

  The likeliest reading comes first:
    best:
      කළේය: කර+verb+fin+ind+past+3sgm
      ඇත්තේ: ඇත+verb+fin+ind+pres+foc
      රටේ: [රට+noun+def+gen, රට+noun+def+loc]
      ආවා: එ+verb+fin+ind+past+decl
      බැලුවා: බල+verb+fin+ind+past+decl
      මට: මම+pron+dat
      කොටි: [කොටි+noun+pl+nom, කොටි+noun+attr]

  Unknown stems:
    best:
      ටර්නර්ගේ: ටර්නර්+noun+name+guess+gen
      ස්පෙක්ට්‍රමයකට: ස්පෙක්ට්‍රම+noun+guess+indef+dat
      ෆෝමියුලාවෙන්: [ෆෝමියුලා+noun+guess+def+inst, ෆෝමියුලා+noun+guess+def+abl]
      ඩ්‍රයිවරයෙකුට: ඩ්‍රයිවර+noun+guess+indef+dat
      පික්සල්වලට: [පික්සල්+noun+guess+dat, පික්සල+noun+guess+pl+dat]
      තඩමනවා: තඩම+verb+guess+fin+ind+pres
    readings:
      තැඩමුවේය: තඩම+verb+guess+fin+ind+past+3sgm
