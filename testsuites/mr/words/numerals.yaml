# Cardinals, ordinals, digits, acronyms and abbreviations.
# Model-written and model-labelled.
version: 1
language: mr

tests:
  Ordinals:
    forms:
      एक+num+card+ord+msg: पहिला
      दोन+num+ord+aobl: दुसऱ्या
      तीन+num+ord+fsg: तिसरी
      चार+num+ord+nsg: चौथे
      पाच+num+ord+msg: पाचवा
      सहा+num+ord+msg: सहावा
      नऊ+num+ord+fsg: नववी
      अकरा+num+ord+aobl: अकराव्या
      एकोणीस+num+ord+msg: एकोणिसावा
      एकवीस+num+ord+aobl: एकविसाव्या
      पन्नास+num+ord+msg: पन्नासावा
      ऐंशी+num+ord+msg: ऐंशीवा
      शंभर+num+ord+fsg: शंभरावी
      हजार+num+ord+msg: हजारावा
      एक+num+last+ord+msg: एकावा
      चार+num+ord+nth: चौथ्यांदा
      एकवीस+num+ord+nth: एकविसाव्यांदा
    reject: [एकवा, वीसवा, नऊवा]

  Cases:
    forms:
      एक+num+aobl: एका
      एक+num+erg: [एकाने, ...]
      पाच+num+dat: [पाचाला, पाचला, ...]
      वीस+num+gen+msg: [विसाचा, वीसचा]
      हजार+num+pl+dat: [हजारांना, ...]
      कोटी+num+pl+gen+msg: कोटींचा
      दोन+num+nom+all: दोन्ही
      तीन+num+nom+all: तिन्ही
      दोन+num+nom+times: [दोनदा, दोनवेळा]
      दहा+num+nom+fold: दहापट
      पाच+num+nom+approx: पाचेक

  Longer numbers:
    readings:
      दोनशे: दोन+num+cmp|शे+num+nom
      एकोणीसशे: एकोणीस+num+cmp|शे+num+nom
      दीडशे: दीड+num+cmp|शे+num+nom
      नऊशेवा: नऊ+num+cmp|शे+num+ord+msg
      साडेतीन: साडे+num+cmp|तीन+num+nom
      एकशेपाच: एक+num+cmp|शे+num+cmp|पाच+num+nom
      दोनहजार: दोन+num+cmp|हजार+num+nom
      नव्व्याण्णव: नव्व्याण्णव+num+nom
      चौऱ्याऐंशी: चौऱ्याऐंशी+num+nom
    reject: [शे, शेपाचशेशे]

  Digits:
    readings:
      "२०२०": "२०२०+num+nom"
      "२०२०मध्ये": "२०२०+num+within"
      "५वा": "५+num+ord+msg"
      "21व्या": "21+num+ord+aobl"
      "1,000.5": "1,000.5+num+nom"
      "१०ला": "१०+num+dat"

  Acronyms and abbreviations:
    readings:
      बीबीसी: बीबीसी+noun+name+abbr+nom
      आयपीएलमध्ये: आयपीएल+noun+abbr+within
      एफबीआयच्या: एफबीआय+noun+abbr+gen+aobl
      एम.ए.: एम.ए.+noun+abbr+nom
      डॉ.: डॉ.+noun+abbr+nom
