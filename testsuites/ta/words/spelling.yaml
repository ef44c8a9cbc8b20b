# Regional spellings, Grantha letters, Unicode, and misspellings.
# Model-written and model-labelled. docs/reference/word-suites.md describes the format.
version: 1
language: ta

tests:
  Sri Lankan and Indian spellings:
    best:
      இராணுவத்தின்: ...+noun+gen
      ராணுவத்தின்: ...+noun+gen
      இரத்தத்தை: ...+noun+acc
      ரத்தத்தை: ...+noun+acc
      ரூபாய்க்கு: ரூபாய்+noun+dat
      பொலிஸார்: ...+noun...
      போலீசார்: ...+noun...
      அவுஸ்திரேலியாவில்: அவுஸ்திரேலியா+noun+loc
      ஆஸ்திரேலியாவில்: ஆஸ்திரேலியா+noun+loc
      திகதியில்: திகதி+noun+loc
      தேதியில்: தேதி+noun+loc
      பாடசாலைகளிற்கு: பாடசாலை+noun+pl+dat
      வைத்தியசாலையில்: வைத்தியசாலை+noun+loc
      கதைத்தோம்: கதை+verb+fin+ind+past+1pl
      டொலர்களை: டொலர்+noun+pl+acc
      டாலர்களை: டாலர்+noun+pl+acc
      இடம்பெறவுள்ளது: ...+prosp+fin+ind+pres+3sgn

  Grantha letters:
    forms:
      ஜன்னல்+noun+acc: [ஜன்னலை, ...]
      வருஷம்+noun+dat: [வருஷத்துக்கு, வருஷத்திற்கு]
      பஸ்+noun+loc: [பஸ்ஸில், ...]
      ராஜா+noun+gen: [ராஜாவின், ...]
      ஹோட்டல்+noun+loc: [ஹோட்டலில், ...]
      கஷ்டம்+noun+pl+nom: கஷ்டங்கள்
      ஜனாதிபதி+noun+dat: [ஜனாதிபதிக்கு, ...]
      காங்கிரஸ்+noun+gen: [காங்கிரஸின், காங்கிரசின், ...]
      பாகிஸ்தான்+noun+loc: [பாகிஸ்தானில், ...]
      லக்ஷ்மி+noun+acc: [லக்ஷ்மியை, ...]
      ஃபோன்+noun+loc: [ஃபோனில், ...]

  Text that looks the same:
    readings:
      "க\u0bc6\u0bbeடுத்தான்": கொடு+verb+fin+ind+past+3sgm
      "ப\u0bc7\u0bbeனான்": போ+verb+fin+ind+past+3sgm
      "மரங்\u200cகள்": மரம்+noun+pl+nom
      "வந்\u200dதான்": வா+verb+fin+ind+past+3sgm
      "அவ\u0bbe\u0bcdகள்": ...+pron...+nom
      "\u0b92\u0bd7வையார்": ஔவையார்...

  Confused letters:
    reject: [வந்தாண், வன்தான், வருகிரான், செய்கின்ரான், மரங்கல், அவழுக்கு,
      படித்தாழ், கொடுத்தார்கல், பள்ளிக்கூடத்திள், சென்ரான், கேற்கிறான், எண்றான்,
      நிண்றான், வாள்ந்தான், புத்தகங்கழ்]

  Wrong doubling:
    reject: [கொடுகிறான், பார்தேன், வீட்டுகு, மரதில், வந்த்தான், செய்த்து,
      அவனுகு, கற்க்க, முயற்ச்சி, அதற்க்கு, வருவதற்க்கு, நாட்க்கள்]

  Ill-formed script:
    reject: [மரத்தைு, வந்தாுன், ்மரம், ாவன், மரம்ை, செய்ுகிறான்,
      வந்துிவிட்டான்]

  Endings in the wrong order:
    reject: [மரத்தைகள், வீட்டில்கள், வருகிறந்தான், அவனும்க்கு, அவனுக்கை, வந்தேனான்]
