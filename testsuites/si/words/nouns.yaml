# Model-written and model-labelled.
version: 1
language: si

tests:
  A stem in අ or ඉ takes ය:
    start: ප්‍රශ්න+noun
    forms:
      +def+nom: ප්‍රශ්නය
      +def+acc: ප්‍රශ්නය
      +def+dat: ප්‍රශ්නයට
      +def+gen: [ප්‍රශ්නයේ, ප්‍රශ්නයෙහි]
      +def+loc+during: [ප්‍රශ්නයේදී, ප්‍රශ්නයෙහිදී]
      +def+inst: ප්‍රශ්නයෙන්
      +def+abl: ප්‍රශ්නයෙන්
      +indef+nom: ප්‍රශ්නයක්
      +indef+dat: ප්‍රශ්නයකට
      +indef+gen: ප්‍රශ්නයක
      +indef+inst: ප්‍රශ්නයකින්
      +pl+nom: ප්‍රශ්න
      +pl+acc: [ප්‍රශ්න, ප්‍රශ්නයන්]
      +pl+dat: [ප්‍රශ්නවලට, ප්‍රශ්නයන්ට]
      +pl+loc: [ප්‍රශ්නවල, ප්‍රශ්නයන්හි]
      +attr: ප්‍රශ්න
      +def+coll+nom: [ප්‍රශ්නේ, ප්‍රශ්නෙ]
      +def+coll+dat: [ප්‍රශ්නෙට, ...]
    reject: [ප්‍රශ්නවක්, ප්‍රශ්නයගේ, ප්‍රශ්නයෙකු, ප්‍රශ්නට]

  A stem in ඉ has the literary plural ඊන්:
    start: ජාති+noun
    forms:
      +def+nom: ජාතිය
      +indef+nom: ජාතියක්
      +pl+acc: [ජාති, ජාතීන්, ජාතියන්]
      +pl+gen: [ජාතීන්ගේ, ජාතිවල, ...]
    reject: [ප්‍රශ්නීන්]

  A stem in ආ or උ takes ව:
    start: ආණ්ඩු+noun
    forms:
      +def+nom: ආණ්ඩුව
      +def+dat: ආණ්ඩුවට
      +def+gen: [ආණ්ඩුවේ, ආණ්ඩුවෙහි]
      +def+abl: ආණ්ඩුවෙන්
      +indef+nom: ආණ්ඩුවක්
      +indef+dat: ආණ්ඩුවකට
      +pl+nom: ආණ්ඩු
      +pl+abl: [ආණ්ඩුවලින්, ...]
    reject: [ආණ්ඩුයක්, ආණ්ඩුවයක්]

  The longer stem of nouns in තා:
    start: අවශ්‍යතා+noun
    forms:
      +def+nom: අවශ්‍යතාව
      +long+def+nom: අවශ්‍යතාවය
      +long+indef+nom: අවශ්‍යතාවයක්

  A plural without the vowel:
    start: පොත+noun
    forms:
      +def+nom: පොත
      +def+dat: පොතට
      +def+loc: [පොතේ, පොතෙහි]
      +def+inst: [පොතෙන්, පොතින්]
      +indef+nom: පොතක්
      +indef+dat: පොතකට
      +indef+abl: පොතකින්
      +pl+nom: පොත්
      +pl+dat: පොත්වලට
      +pl+gen: පොත්වල
      +pl+inst: පොත්වලින්
      +attr: පොත්
    reject: [පොතවල, පොතයක්, පොත්ක්]

  Other plurals of things:
    forms:
      ගඟ+noun+pl+nom: ගං
      මරණ+noun+def+inst+old: මරණින්
      ගම+noun+pl+nom: ගම්
      අකුර+noun+pl+nom: අකුරු
      අකුර+noun+pl+dat: අකුරුවලට
      අකුර+noun+indef+nom: අකුරක්
      රට+noun+pl+nom: රටවල්
      රට+noun+pl+loc: [රටවල, රටවල්වල]
      රට+noun+pl+dat: [රටවලට, රටවල්වලට]
      රට+noun+def+abl: [රටින්, රටෙන්]
      දේ+noun+pl+nom: දේවල්
      ගෙය+noun+pl+nom: ගෙවල්
      වසර+noun+indef+dat: වසරකට
      වසර+noun+pl+loc: වසරවල
      උපාය+noun+def+gen: [උපායේ, උපායෙහි]
      උපාය+noun+pl+acc: [උපායන්, ...]
      සල්ලි+noun+dat: සල්ලිවලට
      බත්+noun+nom: බත්
      බස්+noun+loc: [බස්වල, බස්හි]
    reject: [අකුර්වල, සල්ලියක්]

  The singular doubles the consonant:
    forms:
      කඳු+noun+def+nom: කන්ද
      කඳු+noun+def+loc: [කන්දේ, කන්දෙහි]
      කඳු+noun+indef+nom: කන්දක්
      කඳු+noun+pl+nom: කඳු
      වතු+noun+def+dat: වත්තට
      ඇඟිලි+noun+def+nom: ඇඟිල්ල
      ඇඟිලි+noun+pl+inst: ඇඟිලිවලින්
      අවුරුදු+noun+indef+nom: අවුරුද්දක්
      ගිනි+noun+def+nom: ගින්න
      දඬු+noun+def+nom: දණ්ඩ
    reject: [ඇඟිලියක්, අවුරුදුවක්]

  A man:
    start: නායක+noun
    forms:
      +def+nom: නායකයා
      +def+acc: නායකයා
      +def+acc+coll: නායකයාව
      +def+dat: නායකයාට
      +def+to: නායකයාහට
      +def+gen: නායකයාගේ
      +def+abl: නායකයාගෙන්
      +indef+nom: නායකයෙක්
      +indef+acc: [නායකයෙකු, නායකයකු]
      +indef+dat: [නායකයෙකුට, නායකයකුට, නායකයෙක්ට]
      +pl+nom: නායකයෝ
      +pl+acc: [නායකයන්, නායකයින්]
      +pl+gen: [නායකයන්ගේ, නායකයින්ගේ]
      +pl+voc: [නායකයනි, ...]
      +attr: නායක
    reject: [නායකයෝට, නායකයෝගේ, නායකයාවල]

  Other masculine classes:
    forms:
      නිලධාරී+noun+def+nom: නිලධාරියා
      නිලධාරී+noun+pl+nom: [නිලධාරීහු, නිලධාරියෝ]
      නිලධාරී+noun+pl+dat: [නිලධාරීන්ට, නිලධාරියන්ට]
      දරු+noun+def+nom: දරුවා
      දරු+noun+pl+nom: දරුවෝ
      දරු+noun+pl+gen: දරුවන්ගේ
      සිසු+noun+pl+acc: [සිසුන්, ...]
      සිසු+noun+pl+nom: [සිසුහු, සිසුවෝ]
      සිසු+noun+indef+nom: සිසුවෙක්
      බලු+noun+def+nom: බල්ලා
      බලු+noun+pl+nom: බල්ලෝ
      බලු+noun+indef+nom: බල්ලෙක්
      බලු+noun+def+coll+dat: බල්ලට
      බලු+noun+pl+acc: බල්ලන්
      මිතුරු+noun+def+nom: මිතුරා
      මිතුරු+noun+pl+dat: මිතුරන්ට
      මිනිස්+noun+def+nom: මිනිසා
      මිනිස්+noun+pl+nom: මිනිස්සු
      මිනිස්+noun+pl+acc: මිනිසුන්
      සත්+noun+pl+nom: සත්තු
      හොර+noun+pl+nom: හොරු
      අලි+noun+def+nom: අලියා
      අලි+noun+pl+nom: [අලි, ...]
      අලි+noun+pl+acc: [අලින්, ...]
      ළම+noun+pl+nom: [ළමයි, ළමයෝ]
      ළම+noun+pl+acc: [ළමයින්, ළමුන්, ළමයන්]
      ළම+noun+attr: ළමා
    reject: [බලුවා, මිනිසෝ, දරුයා]

  Women:
    forms:
      කාන්තා+noun+def+nom: කාන්තාව
      කාන්තා+noun+indef+nom: කාන්තාවක්
      කාන්තා+noun+indef+dat: [කාන්තාවකට, ...]
      කාන්තා+noun+pl+nom: කාන්තාවෝ
      කාන්තා+noun+pl+gen: කාන්තාවන්ගේ
      නිළි+noun+def+gen: නිළියගේ
      නිළි+noun+pl+acc: නිළියන්
      බිරිඳ+noun+def+dat: බිරිඳට
      කෙල්ල+noun+pl+nom: කෙල්ලෝ
      මව+noun+pl+nom: මව්වරු
    reject: [කාන්තාවා, නිළියෙකු]

  Kin and titles:
    forms:
      අම්මා+noun+nom: අම්මා
      අම්මා+noun+dat: අම්මාට
      අම්මා+noun+coll+dat: අම්මට
      අම්මා+noun+pl+nom: අම්මාලා
      අයියා+noun+indef+nom: අයියෙක්
      මහතා+noun+gen: මහතාගේ
      ඇමති+noun+title+def+nom: ඇමතිවරයා
      ඇමති+noun+title+indef+nom: ඇමතිවරයෙක්
      ඇමති+noun+title+pl+nom: ඇමතිවරු
      ඇමති+noun+title+pl+dat: ඇමතිවරුන්ට
      ඇමති+noun+title+woman+def+nom: ඇමතිවරිය
      ජනාධිපති+noun+hon+gen: ජනාධිපතිතුමාගේ
      ජනාධිපති+noun+hon+woman+def+nom: ජනාධිපතිතුමිය
      ජනපති+noun+dat: ජනපතිට
      ජනතා+noun+def+gen: [ජනතාවගේ, ...]
      පිරිස+noun+indef+gen: [පිරිසකගේ, පිරිසක]
      ලේකම්+noun+title+def+nom: ලේකම්වරයා
    reject: [පොතවරයා, බල්ලාවරු]

  Names:
    forms:
      ලංකා+noun+def+loc: [ලංකාවේ, ලංකාවෙහි]
      ජපාන+noun+def+dat: ජපානයට
      කොළඹ+noun+def+abl: [කොළඹින්, ...]
      මාතර+noun+def+loc+during: [මාතරදී, ...]
      ලන්ඩන්+noun+loc+during: [ලන්ඩන්හිදී, ලන්ඩන්වලදී, ලන්ඩන්දී]
      නිමල්+noun+gen: නිමල්ගේ
      නිමල්+noun+acc+coll: නිමල්ව
      සීතා+noun+dat: සීතාට
      ගූගල්+noun+nom: ගූගල්

  Derivation:
    forms:
      විද්‍යා+noun+adjz: විද්‍යාමය
      හොඳ+adj+advz: [හොඳට, ...]
      පැහැදිලි+adj+advz: [පැහැදිලිව, ...]
      විශාල+adj+sup: විශාලතම
      දුප්පත්+adj+abstract+def+nom: දුප්පත්කම
      +neg|සැලකිලිමත්+adj: නොසැලකිලිමත්
