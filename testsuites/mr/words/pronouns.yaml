# Pronouns, determiners and adjectives.
# Model-written and model-labelled.
version: 1
language: mr

tests:
  The first person:
    start: मी+pron+pers+1p
    forms:
      +nom: मी
      +erg: मी
      +dat: मला
      +pl+nom: आम्ही
      +pl+dat: [आम्हाला, आम्हांला, ...]
      +gen+msg: माझा
      +gen+aobl: माझ्या
      +pl+gen+fsg: आमची
      +soc: माझ्याशी
      +pl+towards: [आमच्याकडे, ...]
    reject: [मीला, मीचा, माझाला]

  The second person:
    start: तू+pron+pers+2p
    forms:
      +dat: तुला
      +pl+nom: तुम्ही
      +pl+dat: [तुम्हाला, ...]
      +gen+nsg: तुझे
      +pl+gen+msg: तुमचा
      +ben: [तुझ्यासाठी, ...]
    reject: [तूला, तूने]

  The distal:
    start: तो+pron+dem+3p+dist
    forms:
      +masc+nom: तो
      +fem+nom: ती
      +neut+nom: ते
      +masc+pl+nom: ते
      +fem+pl+nom: त्या
      +nonfem+erg: त्याने
      +fem+erg: तिने
      +pl+erg: त्यांनी
      +fem+dat: [तिला, तिस]
      +pl+gen+msg: त्यांचा
      +nonfem+on: [त्यावर, त्याच्यावर, ...]
      +fem+soc: तिच्याशी
      +nonfem+emph+because: [त्याचमुळे, ...]
      +aobl: त्या
    reject: [तिवर, तोने]

  The proximal and the relative:
    forms:
      हा+pron+prox+fem+nom: ही
      हा+pron+neut+nom: हे
      हा+pron+nonfem+dat: [याला, ह्याला, ...]
      हा+pron+fem+erg: हिने
      हा+pron+pl+erg: [यांनी, ह्यांनी]
      जो+pron+rel+fem+nom: जी
      जो+pron+nonfem+erg: ज्याने
      जो+pron+fem+dat: [जिला, ...]
      जो+pron+pl+gen+aobl: ज्यांच्या

  Other pronouns:
    forms:
      कोण+pron+int+dat: [कोणाला, कोणास, कुणाला, कुणास]
      कोण+pron+erg: [कोणी, कोणाने, कुणी, कुणाने]
      काय+pron+ben: [कशासाठी, ...]
      आपण+pron+refl+gen+msg: आपला
      आपण+pron+dat: [आपल्याला, ...]
      स्वतः+pron+gen+fsg: स्वतःची
      दोघे+pron+quant+pl+erg: [दोघांनी, दोघींनी]
      दोघे+pron+fem+pl+nom: दोघी
      एकमेक+pron+recip+pl+dat: [एकमेकांना, ...]
    readings:
      सर्वांना: सर्व+det+subst+pl+dat
      प्रत्येकाने: प्रत्येक+det+subst+erg
      काहींनी: काही+pron+indef+subst+pl+erg
      एखाद्या: एखादा+det+indef+aobl

  Adjectives that agree:
    start: चांगला+adj
    forms:
      +msg: चांगला
      +fsg: चांगली
      +nsg: चांगले
      +mpl: चांगले
      +fpl: चांगल्या
      +npl: चांगली
      +aobl: चांगल्या
      +subst+nonfem+dat: [चांगल्याला, चांगल्यास]

  Changes of the last consonant:
    forms:
      असा+det+fsg: अशी
      कसा+det+aobl: कशा
      पुरेसा+adj+fpl: पुरेशा
      खरा+adj+aobl: खऱ्या
      भित्रा+adj+aobl: भित्र्या
      छोटा+adj+approx+fsg: छोटीशी
      मोकळा+adj+advz: [मोकळेपणे, मोकळेपणाने, ...]
    reject: [पुरेस्या, भित्ऱ्या]

  Adjectives that do not:
    forms:
      सुंदर+adj: सुंदर
      लहान+adj+approx+fsg: लहानशी
      स्पष्ट+adj+advz: [स्पष्टपणे, ...]
      श्रीमंत+adj+subst+pl+dat: [श्रीमंतांना, ...]
      गरीब+adj+subst+pl+gen+msg: [गरिबांचा, ...]
    reject: [सुंदऱ्या, हुशारे]

  Words that do not inflect:
    readings:
      आणि: आणि+conj
      की: की+comp
      अरेरे: अरेरे+intj
      का: का+part+ques
      न: न+part+neg
      ".": ".+punct+period"
      "?": "?+punct+qmark"
      "!": "!+punct+exclam"
      ",": ",+punct+comma"
      ।: ।+punct+period
      “: “+punct+quote
      –: –+punct+dash
      ":": ":+punct+colon"
      ";": ";+punct+semicolon"
      "(": "(+punct+opening"
      ")": ")+punct+closing"
      "%": "%+punct+sign"
