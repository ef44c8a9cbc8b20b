# Model-written and model-labelled.
version: 1
language: si

tests:
  Personal pronouns:
    forms:
      මම+pron+nom: මම
      මම+pron+acc: මා
      මම+pron+acc+coll: මාව
      මම+pron+dat: මට
      මම+pron+gen: [මගේ, මාගේ]
      මම+pron+abl: [මගෙන්, මාගෙන්]
      අපි+pron+nom: අපි
      අපි+pron+acc: අප
      අපි+pron+gen: [අපේ, අපගේ]
      අපි+pron+dat: [අපට, අපිට]
      ඔබ+pron+gen: [ඔබේ, ඔබගේ]
      ඔහු+pron+dat: ඔහුට
      ඇය+pron+gen: [ඇගේ, ඇයගේ]
      ඔවුහු+pron+nom: ඔවුහු
      ඔවුහු+pron+acc: ඔවුන්
      ඔවුහු+pron+abl: ඔවුන්ගෙන්
      එයාලා+pron+coll+dat: එයාලට
      තමන්+pron+gen: තමන්ගේ
      තම+pron+poss: තම
      එකිනෙකා+pron+recip+dat: එකිනෙකාට
      කවුරු+pron+dat: කාට
      යමෙක්+pron+dat: [යමෙකුට, යමකුට]
    reject: [මමට, මමගේ, ඔවුහුට, අපිගේ]

  Pronouns for things:
    forms:
      එය+pron+dat: [එයට, ඊට]
      එය+pron+loc: එහි
      එය+pron+abl: [එයින්, ඉන්]
      මෙය+pron+dat: [මෙයට, මීට]
      මෙය+pron+loc+during: මෙහිදී
      මේක+pron+gen: [මේකේ, ...]
      ඒක+pron+inst: ඒකෙන්
      ඒවා+pron+dat: [ඒවාට, ...]
      ඒවා+pron+gen: [ඒවායේ, ...]
      කුමක්+pron+dat: කුමකට
      කුමක්+pron+nom+ques: කුමක්ද

  Numerals:
    forms:
      දෙක+num+def+nom: දෙක
      දෙක+num+indef+nom: දෙකක්
      දෙක+num+indef+dat: දෙකකට
      දෙක+num+ord: [දෙවන, දෙවැනි, දෙවෙනි]
      දෙක+num+people+def+nom: දෙදෙනා
      තුන+num+people+indef+nom: [තිදෙනෙක්, ...]
      තුන+num+attr: [තුන්, ...]
      පහ+num+ord: [පස්වන, පස්වැනි, ...]
      විස්ස+num+cmp|පහ+num+indef+nom: විසිපහක්
      දෙක+num+cmp|දහස+num+def+nom: දෙදහස
      2018+num+loc+during: [2018දී, ...]
      10+num+indef+nom: [10ක්, ...]
      5+num+ord: [5වන, 5වැනි, ...]
    reject: [පහවිස්ස]

  Clitics:
    start: පොත+noun
    forms:
      +def+nom+emph: පොතම
      +def+nom+also: [පොතත්, පොතද]
      +def+nom+cop: [පොතයි, පොතය]
      +def+nom+ques: පොතද
      +def+nom+if: පොතනම්
      +def+nom+hearsay: පොතලු
      +def+nom+tagq: [පොතනේ, පොතනෙ]
      +indef+nom+also: [පොතකුත්, පොතක්ද]
      +indef+nom+even: පොතක්වත්
      +indef+nom+cop: [පොතකි, පොතකුයි, ...]
      +def+dat+emph+cop: [පොතටමයි, ...]
      +def+nom+ques+quot: පොතදැයි
    reject: [පොතක්ත්, පොතක්යි, පොතනි, බත්ත්, බිත්තෙකට]

  Postpositions, joined and free:
    forms:
      රට+noun+def+acc+within: රටතුළ
      රට+noun+def+acc+throughout: රටපුරා
      රට+noun+def+acc+for: රටසඳහා
      ඒ+det+because: ඒනිසා
      ඒ+det+about: ඒගැන
      ඒ+det+according: ඒඅනුව
      ඒ+det+among: ඒඅතර
      ඒ+det+with: [ඒසමඟ, ඒසමග]
      ඒ+det+through: [ඒමගින්, ...]
      ඒ+det+on: ඒමත
      ඒ+det+towards: ඒවෙත
      ඒ+det+like: [ඒවගේ, ...]
      තුළ+post+abl: තුළින්
      අතර+post+dat: අතරට
      පිළිබඳ+post+advz: පිළිබඳව
      මෙතැන+adv+dat: මෙතැනට
      අද+adv+also: [අදත්, ...]
      බව+comp+dat: බවට
      සහ+conj: සහ
      ද+part: ද
      අනේ+intj: අනේ
      සිදු+part+advz: සිදුව
