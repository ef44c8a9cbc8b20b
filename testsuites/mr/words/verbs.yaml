# The aakhyaatas, the krudantas, the verb paradigms and the auxiliaries.
# Model-written and model-labelled.
version: 1
language: mr

tests:
  The first ta-aakhyaata, the present:
    start: बसणे+verb+fin+ind+pres
    forms:
      +1sgm: बसतो
      +1sgf: बसते
      +1pl: बसतो
      +2sgm: बसतोस
      +2sgf: बसतेस
      +2pl: बसता
      +3sgm: बसतो
      +3sgf: बसते
      +3sgn: बसते
      +3pl: बसतात
      +3sgn+coll: बसतं
      +3sgm+cop+coll: [बसतोय, ...]

  The second ta-aakhyaata, the conditional:
    start: बसणे+verb+con
    forms:
      +2sgm: बसतास
      +2sgf: बसतीस
      +3sgm: बसता
      +3sgf: बसती
      +3plf: बसत्या

  The la-aakhyaata, the perfective:
    start: बसणे+verb+past+pfv
    forms:
      +1sgm: बसलो
      +1sgf: बसले
      +1pl: बसलो
      +2sgm: बसलास
      +2sgf: बसलीस
      +2pl: [बसलात, बसला]
      +3sgm: बसला
      +3sgf: बसली
      +3sgn: बसले
      +3plm: बसले
      +3plf: बसल्या
      +3pln: बसली
    readings:
      केलेस: करणे+verb+trans+past+3sgn+agent2sg
      केलीत: करणे+verb+past+3sgf+agent2pl

  The va-aakhyaata, the subjunctive:
    start: करणे+verb+subj
    forms:
      +3sgm: करावा
      +3sgf: करावी
      +3sgn: करावे
      +3plm: [करावेत, करावे]
      +3plf: [कराव्यात, कराव्या]
      +3pln: [करावीत, करावी]

  The ii-aakhyaata, the past habitual:
    forms:
      बसणे+verb+intrans+hab+3sg: बसे
      बसणे+verb+hab+1pl: बसू
      जाणे+verb+hab+3sg: जाई
      करणे+verb+hab+3sg+lit: करी
      येणे+verb+hab+neg+3sg: येईना
      पडणे+verb+hab+neg+3pl: पडेनात

  The uu-aakhyaata, the imperative:
    forms:
      बसणे+verb+imp+2sg: बस
      बसणे+verb+imp+2pl: बसा
      बसणे+verb+imp+3sg: [बसो, ...]
      होणे+verb+imp+3sg: [होवो, ...]
      जाणे+verb+imp+1pl: [जाऊ, जाऊया, ...]

  The iila-aakhyaata, the future:
    forms:
      बसणे+verb+fut+1sg: बसेन
      बसणे+verb+fut+1pl: बसू
      बसणे+verb+fut+2sg: बसशील
      बसणे+verb+fut+2pl: बसाल
      बसणे+verb+fut+3sg: बसेल
      बसणे+verb+fut+3pl: बसतील
      करणे+verb+fut+3sg+lit: करील
      जाणे+verb+fut+1sg: जाईन
      जाणे+verb+fut+2pl: जाल
      देणे+verb+fut+3sg: देईल
    reject: [जाएल, देएन]

  The cha-aakhyaata, the customary past:
    start: करणे+verb+custom
    forms:
      +1sgm: करायचो
      +2sgf: करायचीस
      +3sgm: करायचा
      +3plf: करायच्या

  Krudantas:
    start: करणे+verb+nonfin
    forms:
      +impf: करत
      +impf+lit: करीत
      +while: [करताना, करता]
      +vpart: करून
      +inf: करू
      +purp: [करायला, करायास]
      +prosp: करणार
      +until: [करेपर्यंत, करेस्तोवर]
      +inf+2sg: करूस
      +past+adjpart+msg: केलेला
      +past+adjpart+aobl: केलेल्या
      +pres+adjpart+fsg: करणारी
      +pres+adjpart+subst+pl+dat: [करणाऱ्यांना, करणाऱ्यांस]
      +oblig+nsg: करायचे
      +desid+nsg: करावेसे
      +vn+nom: करणे
      +vn+loc: करण्यात
      +vn+ben: [करण्यासाठी, ...]
      +vn+gen+fsg: करण्याची
      +past+vn+on: [केल्यावर, ...]
      +past+vn+because: [केल्यामुळे, ...]
      +past+vn+gen+nsg: केल्याचे
    reject: [करलेला, करल्यावर, करणेला]

  The perfective of each paradigm:
    forms:
      वाढवणे+verb+past+3sgm: [वाढवला, वाढविला]
      मरणे+verb+past+3sgm: मेला
      राहणे+verb+past+3sgm: राहिला
      लिहिणे+verb+past+3sgm: लिहिला
      सांगणे+verb+past+3sgm: सांगितला
      निघणे+verb+past+3sgm: निघाला
      उडणे+verb+past+3sgm: [उडाला, उडला]
      म्हणणे+verb+past+3sgm: [म्हणाला, म्हटला]
      घालणे+verb+past+3sgm: घातला
      जाणे+verb+past+3sgm: गेला
      खाणे+verb+past+3sgm: खाल्ला
      गाणे+verb+past+3sgm: [गायला, ...]
      न्हाणे+verb+past+3sgm: [न्हाला, न्हायला]
      येणे+verb+past+3sgm: आला
      देणे+verb+past+3sgm: दिला
      घेणे+verb+past+3sgm: घेतला
      नेणे+verb+past+3sgm: नेला
      पिणे+verb+past+3sgm: [प्याला, प्यायला]
      धुणे+verb+past+3sgm: धुतला
      होणे+verb+past+3sgm: झाला
    reject: [निघली, घालली, येली, देली, घेली, होली]

  The stems before आ and ऊ:
    forms:
      देणे+verb+subj+3sgn: द्यावे
      घेणे+verb+imp+2pl: घ्या
      येणे+verb+imp+2pl: या
      होणे+verb+purp: [व्हायला, ...]
      पिणे+verb+subj+3sgn: प्यावे
      धुणे+verb+subj+3sgn: धुवावे
      नेणे+verb+purp: [न्यायला, ...]
      जाणे+verb+subj+3sgn: जावे
      पाहणे+verb+subj+3sgn: [पाहावे, पहावे]
      लिहिणे+verb+vpart: लिहून
      घेणे+verb+vpart: घेऊन
      पिणे+verb+imp+2sg: पी
      लिहिणे+verb+imp+2sg: लिही
      धुणे+verb+imp+2sg: धू
    reject: [देआवे, घेावे, लिहिऊन]

  Causatives:
    readings:
      वाढविण्यात: वाढवणे+verb+vn+loc
      चालवत: चालणे+verb+caus+impf
      ठेवले: ठेवणे+verb+past+3sgn

  The copula:
    start: असणे+verb
    forms:
      +pres+1sg: आहे
      +pres+1pl: [आहोत, असतो]
      +pres+2sg: आहेस
      +pres+2pl: [आहात, असता]
      +pres+3pl: [आहेत, असतात]
      +past+3sgm: [होता, असला]
      +past+3plf: [होत्या, असल्या]
      +fut+3sg: असेल
      +neg+pres+3sg: नाही
      +neg+pres+3pl: नाहीत
      +neg+past+3sgf: नव्हती
      +vpart: असून

  Auxiliaries:
    forms:
      आहे+aux+pres+3pl: आहेत
      आहे+aux+past+1sgm: होतो
      नाही+aux+neg+pres+2sg: नाहीस
      नाही+aux+neg+past+3sgm: नव्हता
      पाहिजे+aux+must+3pl: पाहिजेत
      नये+aux+must+neg+3sg: नये
      नको+aux+prohib+neg+2pl: नका
      नको+aux+prohib+neg+2sg: [नकोस, नको]
      नसणे+verb+neg+past+adjpart+aobl: नसलेल्या

  A transitive perfective agrees only with an object:
    forms:
      करणे+verb+past+3sgn+agent2sg: केलेस
      येणे+verb+past+1sgm: आलो
      शिकणे+verb+past+1sgm: शिकलो
      जेवणे+verb+past+1sgm: जेवलो
      येणे+verb+subj+3sgn+agent2sg: यावेस
    reject: [केलो, दिलो, घेतलो, खाल्लो, पाहिलो, सांगितलो, करवलो]
