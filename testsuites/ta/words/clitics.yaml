# Clitics, fused quotatives, the final sandhi consonant, and the words that do not inflect.
# Model-written and model-labelled. docs/reference/word-suites.md describes the format.
version: 1
language: ta

tests:
  Clitics:
    forms:
      அவன்+pron+nom+also: அவனும்
      அவன்+pron+nom+emph: அவனே
      அவன்+pron+nom+foc: [அவன்தான், ...]
      அவன்+pron+nom+ques: அவனா
      அவன்+pron+nom+dub: [அவனோ, ...]
      அவன்+pron+nom+hearsay: அவனாம்
      அவன்+pron+nom+tagq: [அவனல்லவா, ...]
      அவன்+pron+nom+only: அவன்மட்டும்
      அவன்+pron+nom+even: அவன்கூட
      அவன்+pron+nom+atleast: [அவனாவது, அவனேனும், ...]
      மரம்+noun+nom+also: மரமும்
      கல்+noun+nom+also: கல்லும்
      காடு+noun+nom+also: காடும்
      பூ+noun+nom+also: பூவும்
      எலி+noun+nom+ques: எலியா
      நீ+pron+nom+also: நீயும்
      நான்+pron+dat+also: எனக்கும்
      வீடு+noun+loc+emph: [வீட்டிலே, ...]
      வீடு+noun+loc+emph+emph: [வீட்டிலேயே, ...]
      அது+pron+acc+foc: [அதைத்தான், ...]
      நான்+pron+dat+foc: [எனக்குத்தான், ...]
      வா+verb+fin+ind+past+3sgm+ques: வந்தானா
      வா+verb+fin+ind+past+3sgn+ques: வந்ததா
      வா+verb+fin+ind+fut+3sgf+dub: [வருவாளோ, ...]
      வா+verb+fin+ind+past+3sghe+hearsay: [வந்தாராம், ...]
      சொல்+verb+fin+ind+past+1sg+emph: [சொன்னேனே, ...]
      வா+verb+nonfin+vpart+foc: வந்துதான்
    reject: [மரம்உம், எலிவும், பூயும், அவன்னும்]

  Stacks of clitics:
    forms:
      அவன்+pron+nom+foc+ques: [அவன்தானா, ...]
      அவன்+pron+nom+foc+emph: [அவன்தானே, ...]
      அவன்+pron+nom+emph+foc: அவனேதான்
      அவன்+pron+nom+also+ques: அவனுமா
      அவன்+pron+nom+only+foc: [அவன்மட்டும்தான், அவன்மட்டுந்தான், ...]
      அவன்+pron+nom+only+emph: அவன்மட்டுமே
      நான்+pron+dat+also+foc: [எனக்கும்தான், எனக்குந்தான், ...]
      அவன்+pron+nom+also+even: [அவனும்கூட, ...]
      யார்+pron+nom+also+emph: யாருமே
      அது+pron+dat+foc+ques: [அதற்குத்தானா, ...]
      அவள்+pron+nom+foc+hearsay: அவள்தானாம்
    reject: [அவனுமும், வந்தானாவா]

  Fused quotatives:
    forms:
      வா+verb+fin+ind+pres+3sgm+quot: [வருகிறானென்று, வருகிறானென, ...]
      இல்+verb+fin+ind+neg+quot: [இல்லையென்று, இல்லையென]
      வா+verb+fin+ind+fut+3sgn+quot: [வருமென்று, வருமென]
      வேண்டு+verb+fin+ind+fut+3sgn+quotadj: [வேண்டுமென்ற, வேண்டுமென்னும், ...]
      வா+verb+fin+ind+past+3sgm+quotn+acc: [வந்தானென்பதை, ...]
      உண்மை+noun+nom+quotn+nom: உண்மையென்பது
      வா+verb+fin+ind+fut+2sg+if: [வருவாயென்றால், வருவாயானால், ...]
      வேண்டு+verb+fin+ind+fut+3sgn+if: [வேண்டுமானால், வேண்டுமென்றால், வேண்டுமெனில், ...]
      வேண்டு+verb+fin+ind+fut+3sgn+if+conc: [வேண்டுமானாலும், ...]
      யார்+pron+nom+quot: [யாரென்று, ...]
      வா+verb+fin+ind+fut+3sgm+ques+quot: [வருவானாவென்று, ...]
      வா+verb+fin+imp+2sg+quot: [வாவென்று, ...]

  The final sandhi consonant:
    forms:
      அவன்+pron+acc+sandhip: அவனைப்
      அவன்+pron+acc+sandhik: அவனைக்
      நான்+pron+dat+sandhit: எனக்குத்
      பள்ளி+noun+dat+sandhic: [பள்ளிக்குச், ...]
      செய்+verb+nonfin+inf+sandhic: செய்யச்
      எடு+verb+nonfin+vpart+sandhik: எடுத்துக்
      ஓடு+verb+nonfin+vpart+sandhip: ஓடிப்
      போ+verb+nonfin+vpart+sandhic: போய்ச்
      வேகம்+noun+nom+advz+sandhip: [வேகமாகப், வேகமாய்ப்]
      தமிழ்+noun+nom+sandhip: தமிழ்ப்
      மரம்+noun+attr+sandhik: மரக்
      வீடு+noun+obl+sandhip: வீட்டுப்
      வா+verb+nonfin+vpart+sandhik: []
    reject: [வந்தான்க், மரம்ப், அவனைன், வந்தக், வீட்டில்ச், அவனைக்க்]

  Adjective:
    forms:
      நல்ல+adj: நல்ல
      பெரிய+adj: பெரிய
      நல்ல+adj+pnm+nom: நல்லவன்
      பெரிய+adj+pnpl+dat: [பெரியவர்களுக்கு, ...]
      புதிய+adj+vn+nom: புதியது
      நல்ல+adj+vn+acc: [நல்லதை, ...]
      பழைய+adj+pnnpl+acc: [பழையவற்றை, ...]
      சின்ன+adj+sandhip: சின்னப்
      மற்ற+adj+pnpl+nom: [மற்றவர்கள், ...]
    reject: [நல்லக்கு, பெரியகள்]

  Invariable adverbs and postpositions:
    best:
      இங்கே: ...+adv+prox...
      அங்கிருந்து: அங்கு+adv+abl
      இப்போதும்: இப்போது+adv+also
      எப்படி: எப்படி+adv+int
      அப்படித்தான்: அப்படி+adv+foc
      மீண்டும்: மீண்டும்+adv
      மிகவும்: ...+adv...
      இன்றைக்கு: [...+adv..., ...+dat]
      ஏன்: ஏன்+adv+int
      எங்கோ: [எங்கு+adv+dub, ...+adv+int]
      மேலிருந்து: மேல்+post+abl
      பற்றி: பற்றி+post
      பிறகுதான்: பிறகு...+foc
    readings:
      வரை: வரை+post
      மூலம்: மூலம்+post
      கீழே: ...+post...
      நேற்று: நேற்று...
      மெல்ல: மெல்ல+adv

  Conjunctions, complementisers, particles and interjections:
    best:
      மற்றும்: மற்றும்+conj
      அல்லது: அல்லது+conj
      ஆனால்: ஆனால்+conj
      எனவே: எனவே+conj
      ஏனெனில்: ஏனெனில்+conj
      ஐயோ: ஐயோ+intj
      ஆமாம்: ஆமாம்+intj
    readings:
      என்று: என்று+comp
      எனக்: என+comp+sandhik
      தான்: தான்+part+foc
      அல்லவா: அல்லவா+part+tagq
      ஆம்: [ஆம்+part+ord, ஆம்+intj]

  Detached endings, as after a quotation:
    readings:
      க்கு: க்கு+part+dat
      இல்: இல்+part+loc
      ஐப்: ஐ+part+acc+sandhip

  Address:
    readings:
      வாடா: வா+verb+fin+imp+2sg+addr
      போடி: போ+verb+fin+imp+2sg+addr
      சொன்னேனடா: சொல்+verb+fin+ind+past+1sg+addr
      இல்லையடி: இல்+verb+fin+ind+neg+addr

  Further closed classes in running text:
    readings:
      போன்ற: ~...+guess...
      போன்றவை: [...+pnnpl+nom, ~...+guess...]
      ஆகியோர்: ~...+guess...
      ஆகியவற்றை: [...+acc, ~...+guess...]
      உள்ளிட்ட: ~...+guess...
      எவ்வாறாயினும்: ~...+guess...
      அவ்வப்போது: அவ்வப்போது+adv
      இதுவரை: ~...+guess...
      எப்பொழுதுமே: ...+adv...+emph
      இன்றைய: ...+adj...
      என்பவர்: என்+verb...+pnh+nom
      ஒருவருக்கொருவர்: ~...+guess...
      தத்தம்: ~...+guess...
      அவரவர்: ~...+guess...
      எங்கேயாவது: ...+atleast
      அப்படியெல்லாம்: அப்படி+adv+all
      இல்லாமலேயே: இல்+verb+nonfin+neg+vpart+emph+emph
      மட்டுமல்லாமல்: ~...+guess...
      அதுமட்டுமல்ல: அது+pron...+only...+neg
      உடனடியாக: ~...+guess...

  Doubling before a clitic or a postposition:
    forms:
      அவன்+pron+dat+foc: [அவனுக்குத்தான், ..., ~அவனுக்குதான்]
      அவன்+pron+dat+undoubled+foc: [அவனுக்குதான், ...]
      அவன்+pron+acc+about: [அவனைப்பற்றி, ..., ~அவனைபற்றி]
      கொடு+verb+nonfin+vpart+foc: கொடுத்துத்தான்
      உண்+verb+nonfin+vpart+foc: உண்டுதான்
      கேள்+verb+nonfin+vpart+foc: கேட்டுத்தான்
      மலை+noun+nom+foc: மலைதான்
