# Compounds, derivation, spelling and guesses.
# Model-written and model-labelled.
version: 1
language: mr

tests:
  Compounds:
    readings:
      राज्यसरकारने: राज्य+noun+cmp|सरकार+noun+erg
      शिक्षणमंत्र्यांनी: शिक्षण+noun+cmp|मंत्री+noun+pl+erg
      कृषिमंत्री: कृषी+noun+cmp|मंत्री+noun+nom
      जिल्हाध्यक्ष: जिल्हा+noun+cmp|अध्यक्ष+noun+nom
      ग्रंथोत्सव: ग्रंथ+noun+cmp|उत्सव+noun+nom
      भाऊ-बहीण: भाऊ+noun+cmp|बहीण+noun+nom
      उपमुख्यमंत्री: उप+pref+cmp|मुख्यमंत्री+noun+nom
      अपारदर्शक: अ+pref+cmp|पारदर्शक+adj
    reject: [शिक्षणाचेमंत्री, कल्याणेव्हेंट, विक्रिमोहीम, आपल्यांतर्गत]

  Suffixes that make new words:
    readings:
      प्रामाणिकपणा: प्रामाणिक+adj+cmp|पणा+noun+nom
      मोठेपणाचा: मोठा+adj+cmp|पणा+noun+gen+msg
      पूरग्रस्तांना: पूर+noun+cmp|ग्रस्त+adj+subst+pl+dat
      मुंबईकरांनी: मुंबई+noun+cmp|कर+noun+pl+erg
      गांधीजींनी: गांधी+noun+cmp|जी+noun+pl+erg

  Two encodings of one spelling:
    readings:
      "दुसर्\u200dया": दुसरा+num+ord+aobl
      दुसऱ्या: दुसरा+num+ord+aobl
      "अ\u200dॅप": ॲप+noun+nom
      अॅप: ॲप+noun+nom
      ऍप: ॲप+noun+nom
      बॅंक: बँक+noun+nom
      कॉंग्रेस: काँग्रेस+noun+nom
      ज़मीन: जमीन+noun+nom
      फ़ोटो: फोटो+noun+nom
      डोळय़ांत: डोळा+noun+pl+loc
      "शक्\u200dयता": शक्यता+noun+nom
      "स्वत:ला": स्वतः+pron+dat

  Spellings that are common but not standard:
    forms:
      जमीन+noun+loc: जमिनीत
      मोठा+adj+aobl: मोठ्या
    readings:
      करुन: करणे+verb+vpart+variant
      जमीनीत: जमीन+noun+obl+variant+loc
      मोठया: मोठा+adj+aobl+variant
      शेतकर्याने: शेतकरी+noun+obl+variant+erg
      केलें: करणे+verb+past+3sgn+variant

  Guesses:
    readings:
      ढिंगोळ्यांना: ढिंगोळा+noun+guess+pl+dat
      ाक: ~...
    best:
      झिंबोक्राने: [झिंबोक्रा+noun+guess+erg, झिंबोक्र+noun+guess+erg]
      टिंबळोरी: टिंबळोरी+noun+guess+nom
      फ्लुंबर्गमध्ये: फ्लुंबर्ग+noun+guess+within
      गुडगुडवण्यासाठी: गुडगुडवणे+verb+guess+vn+ben
      BJPच्या: BJP+noun+guess+gen+aobl

  The likeliest reading:
    best:
      त्याने: तो+pron+erg
      होता: असणे+verb+past+3sgm
      घरात: घर+noun+loc
      केली: करणे+verb+past+3sgf
      शाळेत: शाळा+noun+loc
      पहिला: पहिला+num+ord+msg
      आहे: असणे+verb+pres+3sg
      नाहीत: असणे+verb+neg+pres+3pl
      करतात: करणे+verb+pres+3pl
