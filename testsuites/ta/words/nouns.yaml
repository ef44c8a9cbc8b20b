# The noun classes with number and case, and what is built on a noun.
# Model-written and model-labelled. docs/reference/word-suites.md describes the format.
version: 1
language: ta

tests:
  Nam மரம்:
    start: மரம்+noun
    forms:
      +nom: மரம்
      +acc: [மரத்தை, மரத்தினை]
      +dat: [மரத்துக்கு, மரத்திற்கு]
      +ben: [மரத்துக்காக, மரத்திற்காக]
      +inst: [மரத்தால், மரத்தினால்]
      +soc: [மரத்தோடு, மரத்துடன், ...]
      +loc: [மரத்தில், மரத்தினில், ...]
      +abl: [மரத்திலிருந்து, மரத்தினின்று, ...]
      +gen: [மரத்தின், மரத்தினது, மரத்தினுடைய, மரத்துடைய, ...]
      +pl+nom: மரங்கள்
      +pl+acc: [மரங்களை, மரங்களினை]
      +pl+dat: [மரங்களுக்கு, மரங்களிற்கு]
      +obl: மரத்து
      +attr: மர
      +pl+inst: [மரங்களால், மரங்களினால்]
      +pl+loc: [மரங்களில், ...]
      +pl+abl: [மரங்களிலிருந்து, ...]
      +pl+gen: [மரங்களின், மரங்களுடைய, ...]
      +pl+soc: [மரங்களோடு, மரங்களுடன், ...]
    reject: [மரமை, மரமுக்கு, மரம்க்கு, மரங்களத்தை, மரங்கள்கள்]

  Ntu காடு:
    start: காடு+noun
    forms:
      +nom: காடு
      +acc: [காட்டை, காட்டினை]
      +dat: [காட்டுக்கு, காட்டிற்கு]
      +ben: [காட்டுக்காக, காட்டிற்காக]
      +inst: [காட்டால், காட்டினால்]
      +soc: [காட்டோடு, காட்டுடன், ...]
      +loc: [காட்டில், ..., ~காடில்]
      +abl: [காட்டிலிருந்து, ...]
      +gen: [காட்டின், ...]
      +pl+nom: காடுகள்
      +pl+acc: [காடுகளை, ...]
      +pl+dat: [காடுகளுக்கு, ...]
      +obl: காட்டு
    reject: [காடுக்கு, காடுவை, காடுக்கள்]

  Ntu ஆறு:
    start: ஆறு+noun
    forms:
      +nom: ஆறு
      +acc: [ஆற்றை, ஆற்றினை]
      +dat: [ஆற்றுக்கு, ஆற்றிற்கு]
      +ben: [ஆற்றுக்காக, ...]
      +inst: [ஆற்றால், ...]
      +soc: [ஆற்றோடு, ...]
      +loc: [ஆற்றில், ...]
      +abl: [ஆற்றிலிருந்து, ...]
      +gen: [ஆற்றின், ...]
      +pl+nom: ஆறுகள்
      +pl+acc: [ஆறுகளை, ...]
      +pl+dat: [ஆறுகளுக்கு, ...]

  Nu கதவு:
    start: கதவு+noun
    forms:
      +nom: கதவு
      +acc: [கதவை, கதவினை]
      +dat: [கதவுக்கு, கதவிற்கு]
      +ben: [கதவுக்காக, கதவிற்காக]
      +inst: [கதவால், கதவினால்]
      +soc: [கதவோடு, கதவுடன், ...]
      +loc: [கதவில், ...]
      +abl: [கதவிலிருந்து, ...]
      +gen: [கதவின், ...]
      +pl+nom: கதவுகள்
      +pl+acc: [கதவுகளை, ...]
      +pl+dat: [கதவுகளுக்கு, ...]
    reject: [கதவுவை, கதவ்வை, கதவுக்கள்]

  Nv புறா:
    start: புறா+noun
    forms:
      +nom: புறா
      +acc: [புறாவை, புறாவினை]
      +dat: [புறாவுக்கு, புறாவிற்கு]
      +ben: [புறாவுக்காக, புறாவிற்காக]
      +inst: [புறாவால், புறாவினால்]
      +soc: [புறாவோடு, புறாவுடன், ...]
      +loc: [புறாவில், புறாவிடம், ...]
      +abl: [புறாவிடமிருந்து, ...]
      +gen: [புறாவின், புறாவினுடைய, ...]
      +pl+nom: புறாக்கள்
      +pl+acc: [புறாக்களை, ...]
      +pl+dat: [புறாக்களுக்கு, ...]
    reject: [புறாயை, புறாயில், புறாத்தை]

  Nv பசு:
    start: பசு+noun
    forms:
      +nom: பசு
      +acc: [பசுவை, பசுவினை]
      +dat: [பசுவுக்கு, பசுவிற்கு]
      +ben: [பசுவுக்காக, ...]
      +inst: [பசுவால், ...]
      +soc: [பசுவோடு, ...]
      +loc: [பசுவிடம், ...]
      +abl: [பசுவிடமிருந்து, ...]
      +gen: [பசுவின், ..., ~பசின்]
      +pl+nom: பசுக்கள்
      +pl+acc: [பசுக்களை, ...]
      +pl+dat: [பசுக்களுக்கு, ...]

  Ny எலி:
    start: எலி+noun
    forms:
      +nom: எலி
      +acc: [எலியை, எலியினை]
      +dat: [எலிக்கு, எலியிற்கு]
      +ben: [எலிக்காக, ...]
      +inst: [எலியால், எலியினால்]
      +soc: [எலியோடு, எலியுடன், ...]
      +loc: [எலியில், எலியிடம், ...]
      +abl: [எலியிடமிருந்து, ...]
      +gen: [எலியின், எலியுடைய, ...]
      +pl+nom: எலிகள்
      +pl+acc: [எலிகளை, ...]
      +pl+dat: [எலிகளுக்கு, ...]
    reject: [எலிவை, எலியுக்கு, எலிக்கள், எலிஐ]

  Nc கால்:
    start: கால்+noun
    forms:
      +nom: கால்
      +acc: [காலை, காலினை]
      +dat: [காலுக்கு, காலிற்கு]
      +ben: [காலுக்காக, ...]
      +inst: [காலால், காலினால்]
      +soc: [காலோடு, காலுடன், ...]
      +loc: [காலில், ...]
      +abl: [காலிலிருந்து, ...]
      +gen: [காலின், ...]
      +pl+nom: கால்கள்
      +pl+acc: [கால்களை, ...]
      +pl+dat: [கால்களுக்கு, ...]
    reject: [கால்லை, கால்க்கு, கால்லில்]

  Ncd கல்:
    start: கல்+noun
    forms:
      +nom: கல்
      +acc: [கல்லை, கல்லினை]
      +dat: [கல்லுக்கு, கல்லிற்கு]
      +ben: [கல்லுக்காக, ...]
      +inst: [கல்லால், கல்லினால்]
      +soc: [கல்லோடு, கல்லுடன், ...]
      +loc: [கல்லில், ..., ~கலில்]
      +abl: [கல்லிலிருந்து, ...]
      +gen: [கல்லின், ...]
      +pl+nom: [கற்கள், ...]
      +pl+acc: [கற்களை, ...]
      +pl+dat: [கற்களுக்கு, ...]
    reject: [கல்க்கு, கற்க்கள்]

  Nan மனிதன்:
    start: மனிதன்+noun
    forms:
      +nom: மனிதன்
      +acc: [மனிதனை, ...]
      +dat: [மனிதனுக்கு, ...]
      +ben: [மனிதனுக்காக, ...]
      +inst: [மனிதனால், ...]
      +soc: [மனிதனோடு, மனிதனுடன், ...]
      +loc: [மனிதனிடம், மனிதனில், ...]
      +abl: [மனிதனிடமிருந்து, ...]
      +gen: [மனிதனின், மனிதனுடைய, மனிதனது, ...]
      +pl+nom: [மனிதர்கள், ..., ~மனிதன்கள்]
      +pl+acc: [மனிதர்களை, ...]
      +pl+dat: [மனிதர்களுக்கு, ...]
      +voc: [மனிதனே, மனிதா]
      +hon+nom: [மனிதர், ...]
      +hon+dat: [மனிதருக்கு, மனிதர்க்கு, ...]
      +pl+voc: [மனிதர்களே, ...]
    reject: [மனிதன்னை, மனிதன்க்கு]

  Npl மக்கள்:
    start: மக்கள்+noun
    forms:
      +nom: மக்கள்
      +acc: [மக்களை, ...]
      +dat: [மக்களுக்கு, மக்களிற்கு]
      +ben: [மக்களுக்காக, ...]
      +inst: [மக்களால், மக்களினால்]
      +soc: [மக்களோடு, மக்களுடன், ...]
      +loc: [மக்களிடம், மக்களில், ...]
      +abl: [மக்களிடமிருந்து, ...]
      +gen: [மக்களின், மக்களது, மக்களுடைய, ...]
      +pl+nom: []
    reject: [மக்கள்கள், மக்கள்களை]

  More nouns, where the ending alone does not give the class:
    forms:
      வீடு+noun+dat: [வீட்டுக்கு, வீட்டிற்கு]
      நாடு+noun+loc: [நாட்டில், ..., ~நாடில்]
      வயிறு+noun+loc: [வயிற்றில், ...]
      கிணறு+noun+abl: [கிணற்றிலிருந்து, ...]
      சோறு+noun+acc: [சோற்றை, ...]
      வரலாறு+noun+loc: [வரலாற்றில், ...]
      தவறு+noun+acc: [தவறை, ...]
      வண்டு+noun+acc: [வண்டை, வண்டினை]
      கன்று+noun+dat: [கன்றுக்கு, கன்றிற்கு]
      பாட்டு+noun+acc: [பாட்டை, பாட்டினை]
      தெரு+noun+loc: [தெருவில், ..., ~தெரில்]
      தெரு+noun+pl+nom: தெருக்கள்
      குழு+noun+gen: [குழுவின், ...]
      அணு+noun+pl+nom: அணுக்கள்
      பூ+noun+acc: [பூவை, பூவினை]
      பூ+noun+pl+nom: பூக்கள்
      ஈ+noun+pl+nom: ஈக்கள்
      தீ+noun+loc: [தீயில், ...]
      கை+noun+pl+nom: கைகள்
      கை+noun+dat: [கைக்கு, ...]
      நாய்+noun+dat: [நாய்க்கு, ...]
      நாய்+noun+acc: [நாயை, நாயினை]
      பொய்+noun+acc: [பொய்யை, ...]
      கண்+noun+loc: [கண்ணில், ...]
      கண்+noun+pl+nom: கண்கள்
      பெண்+noun+dat: [பெண்ணுக்கு, பெண்ணிற்கு]
      முள்+noun+pl+nom: [முட்கள், ...]
      சொல்+noun+pl+nom: [சொற்கள், ...]
      பல்+noun+pl+acc: [பற்களை, ...]
      நாள்+noun+pl+nom: [நாட்கள், நாள்கள்]
      பொருள்+noun+pl+nom: [பொருட்கள், பொருள்கள்]
      ஆள்+noun+pl+nom: [ஆட்கள், ...]
      தோள்+noun+pl+nom: [தோள்கள், ...]
      நூல்+noun+pl+nom: [நூல்கள், ...]
      ஊர்+noun+dat: [ஊருக்கு, ஊரிற்கு, ...]
      மீன்+noun+pl+nom: [மீன்கள், ~மீர்கள்]
      எழுத்து+noun+pl+nom: [எழுத்துகள், எழுத்துக்கள்]
      மாணவன்+noun+pl+nom: [மாணவர்கள், ...]
      அரசன்+noun+hon+nom: [அரசர், ...]
      அம்மா+noun+dat: [அம்மாவுக்கு, அம்மாவிற்கு]
      மகள்+noun+loc: [மகளிடம், ...]
      கணினி+noun+loc: [கணினியில், ...]

  Rationality, gender and names:
    readings:
      மாணவன்: மாணவன்+noun+rat+masc+nom
      மாணவி: மாணவி+noun+rat+fem+nom
      ஆசிரியர்: ...+noun+rat...+nom
      குதிரை: [குதிரை+noun+nom, ~குதிரை+noun+rat...]
      புத்தகம்: [புத்தகம்+noun+nom, ~...+rat..., ~...+name...]
      சென்னையில்: சென்னை+noun+name+place+loc
      இலங்கையின்: இலங்கை+noun+name+place+gen
      யாழ்ப்பாணத்துக்கு: யாழ்ப்பாணம்+noun+name+place+dat
      இந்தியாவை: இந்தியா+noun+name+place+acc
      தமிழ்நாட்டில்: தமிழ்நாடு+noun+name+place+loc
      முருகனுக்கு: முருகன்+noun+name+rat+masc+dat
      சீதையை: சீதை+noun+name+rat+fem+acc
      லண்டனில்: லண்டன்+noun+name+place+loc
      இஸ்ரோவுக்கு: இஸ்ரோ+noun+name+org+abbr+dat
      கூகுளின்: கூகுள்+noun+name+org+gen

  Words that print joins:
    readings:
      அரசியல்ரீதியாக: அரசியல்+noun+cmp|ரீதி+noun+nom+advz
      ஒளிமயமான: ஒளி+noun+cmp|மயம்+noun+nom+adjz
      நீண்டகாலம்: நீண்ட+adj+cmp|காலம்+noun+nom
      நேற்றிரவு: நேற்று+adv+cmp|இரவு+noun+nom
      போகுமிடத்தில்: போ+verb...+cmp|இடம்+noun+loc
      குடும்பத்தார்: குடும்பம்+noun+people+nom
      ஊரைச்சுற்றி: ஊர்+noun+acc+near
      மரத்தினடியில்: மரம்+noun+gen+under
      அவனையும்விட: அவன்+pron...+acc+also+than
      வரும்போதெல்லாம்: வா+verb...+when+all
      வந்தபோதிலும்: வா+verb...+when+also
    reject: [நேற்றுமரம், ஒளிம்மயம்]

  Bound postpositions:
    forms:
      வீடு+noun+dat+within: [வீட்டுக்குள், வீட்டிற்குள், ...]
      வீடு+noun+dat+within+abl: [வீட்டுக்குள்ளிருந்து, ...]
      போர்+noun+dat+after: [போருக்குப்பின், போருக்குப்பிறகு, ...]
      தேர்தல்+noun+dat+before: [தேர்தலுக்குமுன், ...]
      மேசை+noun+gen+on: [மேசையின்மேல், மேசையின்மீது, ...]
      மரம்+noun+gen+under: [மரத்தின்கீழ், ...]
      மக்கள்+noun+nom+among: [மக்களிடையே, ...]
      வீடு+noun+dat+near: [வீட்டுக்கருகில், வீட்டுக்கருகே, ...]
      கடல்+noun+dat+beyond: [கடலுக்கப்பால், ...]
      அரசு+noun+dat+against+advz: [அரசுக்கெதிராக, ...]
      படம்+noun+acc+about: [படத்தைப்பற்றி, ...]
      தம்பி+noun+acc+than: [தம்பியைவிட, தம்பியைக்காட்டிலும், ...]
      புலி+noun+acc+like: [புலியைப்போல, புலியைப்போல், ...]
      மாலை+noun+nom+until: [மாலைவரை, ...]
      காலை+noun+nom+since: காலைமுதல்
      சட்டம்+noun+gen+according: [சட்டத்தின்படி, ...]
      சட்டம்+noun+attr+according: [சட்டப்படி, ...]
      கடிதம்+noun+nom+through: [கடிதம்மூலம், ...]
      ஆண்டு+noun+nom+every: ஆண்டுதோறும்
      ஊர்+noun+nom+all: [ஊரெல்லாம், ஊரெங்கும், ...]
      அனுமதி+noun+nom+without: [அனுமதியின்றி, ...]
      தமிழ்+noun+acc+except: [தமிழைத்தவிர, ...]
      கடல்+noun+acc+towards: [கடலைநோக்கி, ...]
      போர்+noun+gen+when: [போரின்போது, ...]
    reject: [வீட்டைக்குள், வீட்டில்பற்றி]

  Adjectives and adverbs from nouns:
    forms:
      அழகு+noun+nom+adjz: அழகான
      அழகு+noun+nom+advz: [அழகாக, அழகாய்]
      வேகம்+noun+nom+advz: [வேகமாக, வேகமாய்]
      உண்மை+noun+nom+adjz: உண்மையான
      பொது+noun+nom+advz: [பொதுவாக, ...]
      தவறு+noun+nom+adjz: தவறான
      அறிவு+noun+nom+having: [அறிவுள்ள, அறிவுமிக்க, ...]
      பயன்+noun+nom+lacking: பயனற்ற
      மதிப்பு+noun+dat+due: [மதிப்புக்குரிய, மதிப்பிற்குரிய, ...]
      குழந்தை+noun+pl+dat+adjz: [குழந்தைகளுக்கான, ...]
      ஊர்+noun+loc+having: [ஊரிலுள்ள, ...]
      அழகு+noun+nom+adjz+pnf+nom: அழகானவள்
      முக்கியம்+noun+nom+adjz+vn+nom: முக்கியமானது
      சமூகம்+noun+attr: சமூக
    readings:
      வேகத்தான: ~வேகம்+noun...+adjz
      அழகுவான: ~அழகு+noun...+adjz
    reject: [உண்மைவாக]

  Predicate nouns:
    forms:
      மாணவன்+noun+nom+become+fin+ind+pres+3sgm: [மாணவனாகிறான், ...]
      காரணம்+noun+nom+become+fin+ind+fut+3sgn: காரணமாகும்
      தலைவர்+noun+nom+become+fin+ind+past+3sghe: [தலைவரானார், ...]
      சுத்தம்+noun+nom+make+fin+ind+past+1sg: சுத்தமாக்கினேன்
      பணம்+noun+nom+cop+fin+ind+neg: [பணமில்லை, பணமல்ல, ...]
      வாய்ப்பு+noun+nom+cop+fin+ind+pres+3sgn: [வாய்ப்புள்ளது, வாய்ப்பிருக்கிறது, ...]
      அழகு+noun+nom+advz+cop+fin+ind+past+3sgn: [அழகாயிருந்தது, அழகாகவிருந்தது, ...]
      வீடு+noun+loc+cop+fin+ind+neg: [வீட்டிலில்லை, ...]
      பயன்+noun+nom+cop+fin+ind+pres: பயனுண்டு

  Compounds and their sandhi:
    readings:
      மரக்கதவு: மரம்+noun...+cmp|கதவு+noun+nom
      வீட்டுக்கதவை: வீடு+noun...+cmp|கதவு+noun+acc
      பள்ளிப்பேருந்தில்: பள்ளி+noun+cmp|பேருந்து+noun+loc
      ஆற்றுமணல்: ஆறு+noun...+cmp|மணல்+noun+nom
      கடற்பறவைகள்: கடல்+noun+cmp|பறவை+noun+pl+nom
      கல்வித்திட்டத்தின்: கல்வி+noun+cmp|திட்டம்+noun+gen
      மழைநீரை: ...+noun+acc
      பணவுதவி: பணம்+noun...+cmp|உதவி+noun+nom
      கல்வியமைச்சர்: ...+noun+rat...+nom
      தமிழ்ப்பாடல்கள்: தமிழ்+noun...+cmp|பாடல்+noun+pl+nom
      பொற்கதவு: பொன்+noun+cmp|கதவு+noun+nom
    reject: [மரம்க்கதவு, வீடுக்கதவு, மரங்கள்க்கதவு]

  Demonstrative prefixes:
    forms:
      +prox|நாடு+noun+loc: [இந்நாட்டில், ...]
      +dist|காலம்+noun+loc: [அக்காலத்தில், ...]
      +prox|ஆண்டு+noun+nom: இவ்வாண்டு
      +dist|ஊர்+noun+dat: [அவ்வூருக்கு, ...]
      +int|மொழி+noun+loc+also: [எம்மொழியிலும், ...]
      +prox|படம்+noun+nom: இப்படம்
      +prox|சம்பவம்+noun+nom: இச்சம்பவம்
      +prox|திட்டம்+noun+acc: [இத்திட்டத்தை, ...]
      +dist|வீடு+noun+nom: அவ்வீடு
    reject: [இதிட்டம், இப்நாடு, இஆண்டு]

  People of a group:
    readings:
      கட்சியினர்: கட்சி+noun...+people+nom
      குடும்பத்தினருக்கு: குடும்பம்+noun...+people+dat
      குழுவினரை: குழு+noun...+people+acc
      படையினரால்: ...+inst

  Loans and names that end in a consonant:
    forms:
      பேங்க்+noun+loc: [பேங்கில், ...]
      டிக்கெட்+noun+acc: [டிக்கெட்டை, ...]
      டிக்கெட்+noun+pl+nom: [டிக்கெட்டுகள், ...]
      கிரிக்கெட்+noun+loc: [கிரிக்கெட்டில், ...]
      ரயில்+noun+loc: [ரயிலில், ..., ~ரயில்லில்]
      கார்+noun+pl+nom: கார்கள்
      இஸ்லாம்+noun+gen: [இஸ்லாத்தின், ...]
      ஜப்பான்+noun+dat: [ஜப்பானுக்கு, ...]
      சினிமா+noun+loc: [சினிமாவில், ...]
      ரேடியோ+noun+loc: [ரேடியோவில், ...]

  Further nouns in running text:
    best:
      நூற்றாண்டுகளாக: ...+pl+nom+advz
      ஆயிரக்கணக்கான: [...+adjz, ...+adj]
      தமிழர்களுடைய: ...+pl+gen
      பெற்றோர்களிடம்: ...+loc
      குழந்தைகளுக்காகவும்: குழந்தை+noun+pl+ben+also
      அரசாங்கத்தினால்: அரசாங்கம்+noun+inst
      பல்கலைக்கழகங்களிலிருந்து: ...+pl+abl
      நாடுகளுக்கிடையிலான: நாடு+noun+pl+dat+among+adjz
      பிரச்சினைகளுக்கான: ...+pl+dat+adjz
      உலகெங்கிலும்: ...+also
      வீட்டினுள்: வீடு+noun...+within
      அண்ணன்மார்: அண்ணன்+noun+pl+nom
      நண்பர்களே: [...+pl+voc, ...+pl+nom+emph]
      கண்களிலிருந்தும்: கண்+noun+pl+abl+also
      மனதில்: ...+noun+loc
      இரவில்: இரவு+noun+loc

  Loans, acronyms and plurals that depend on the last letter:
    forms:
      சிங்+noun+gen: [சிங்கின், ..., ~சிஙின்]
      பஸ்+noun+loc: [பஸ்ஸில், பஸ்சில், ...]
      எம்எல்ஏ+noun+pl+nom: [எம்எல்ஏக்கள், ...]
      தேனீ+noun+pl+nom: [தேனீக்கள், ...]
      மலை+noun+pl+nom: [மலைகள், ~மலைக்கள்]
      பையன்+noun+pl+nom: [பையன்கள், ...]
