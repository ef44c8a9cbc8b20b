# Words that no lexicon has, and the order of readings. The unknown words are made up, or rare names.
# Model-written and model-labelled. docs/reference/word-suites.md describes the format.
version: 1
language: ta

tests:
  Guessed nouns:
    best:
      குவிம்பலத்தை: குவிம்பலம்+noun+guess+acc
      குவிம்பலங்களுக்கு: குவிம்பலம்+noun+guess+pl+dat
      மிஞ்சாடிகளை: மிஞ்சாடி+noun+guess+pl+acc
      ஸ்லோபோவியாவில்: ஸ்லோபோவியா+noun+guess+loc
      ஜெலன்ஸ்கோவ்ஸ்கியிடம்: ஜெலன்ஸ்கோவ்ஸ்கி+noun+guess+loc
    readings:
      பொரிம்பாட்டில்: பொரிம்பாடு+noun+guess+loc
      ப்ரெக்ஸ்டனுக்கு: ப்ரெக்ஸ்டன்+noun...+guess+dat
      ஹாக்வார்ட்ஸில்: ஹாக்வார்ட்ஸ்+noun+guess+loc
      Unicode: Unicode+noun...+guess+nom

  Guessed verbs:
    readings:
      கிளும்பினான்: கிளும்பு+verb+guess+fin+ind+past+3sgm
      கிளும்பிக்கொண்டிருந்தாள்: கிளும்பு+verb+guess+vpart+prog+fin+ind+past+3sgf
      நுவச்சரிக்கிறார்கள்: நுவச்சரி+verb+guess+fin+ind+strong+pres+3ple
      நுவச்சரிக்கப்பட்டது: நுவச்சரி+verb+guess+inf+passive+fin+ind+past+3sgn
      முஞ்சளைந்தேன்: முஞ்சளை+verb+guess+fin+ind+weak+past+1sg

  Generating from a guess:
    forms:
      குவிம்பலம்+noun+guess+pl+nom: [குவிம்பலங்கள், ...]
      கிளும்பு+verb+guess+nonfin+vpart: கிளும்பி
      குவிம்பலம்+noun+pl+nom: []

  Names are not verbs:
    readings:
      சர்வேஸ்வரன்: [சர்வேஸ்வரன்+noun..., ~...+verb...]
      ஜெகதீஸ்வரன்: [ஜெகதீஸ்வரன்+noun..., ~...+verb...]
      ஸ்ட்ராஸ்பர்க்: [...+noun..., ~...+verb...]
      கிர்கிஸ்தான்: [கிர்கிஸ்தான்+noun..., ~...+verb...]
      ஷெரிடான்: [ஷெரிடான்+noun..., ~...+verb...]

  No guess where the lexicon knows, or where Tamil allows no stem:
    readings:
      மரங்கள்: ~...+guess...
      வந்தான்: ~...+guess...
      ்மரம்: ~...
      மரத்தைு: ~...
      ாவன்: ~...

  The likeliest reading comes first:
    best:
      வந்தான்: வா+verb+fin+ind+past+3sgm
      செத்தான்: சா+verb+fin+ind+past+3sgm
      அவன்: அவன்+pron+nom
      அவர்: அவர்+pron+nom
      அதை: அது+pron+acc
      என்: நான்+pron...
      எனக்கு: நான்+pron+dat
      நான்: நான்+pron+nom
      இல்லை: இல்+verb+fin+ind+neg
      உள்ளது: உள்+verb+fin+ind+pres+3sgn
      வந்தது: வா+verb+fin+ind+past+3sgn
      செய்து: செய்+verb+nonfin+vpart
      செய்த: செய்+verb+nonfin+past+adjpart
      கூறினார்: கூறு+verb+fin+ind+past+3sghe
      என்றார்: என்+verb+fin+ind+past+3sghe
      வேண்டும்: வேண்டு+verb+fin...
      நாட்டின்: நாடு+noun+gen
      வீட்டில்: வீடு+noun+loc
      மக்கள்: மக்கள்+noun+nom
      அரசு: அரசு+noun+nom
      தலைவர்: [தலைவர்+noun+nom, தலைவன்+noun+hon+nom]
      பள்ளி: பள்ளி+noun+nom
      காலை: காலை...
      பணம்: பணம்+noun+nom
      கடிதம்: கடிதம்+noun+nom
      பெரிய: பெரிய+adj
      படித்தான்: படி+verb+fin+ind+past+3sgm
      கொடுத்தார்: கொடு+verb+fin+ind+past+3sghe
      வருவார்: வா+verb+fin+ind+fut+3sghe
      ஆண்டு: ஆண்டு+noun...
      இரண்டு: இரண்டு+num+nom
      மரத்தில்: மரம்+noun+loc
      பார்க்க: பார்+verb+nonfin+inf
      குழந்தைகள்: குழந்தை+noun+pl+nom
      தண்ணீர்: தண்ணீர்+noun+nom
      போனான்: போ+verb+fin+ind+past+3sgm
