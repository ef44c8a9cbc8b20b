# Graul's twelve classes: the same cells for a verb of each, more verbs of the class, and other classes' endings.
# Model-written and model-labelled. docs/reference/word-suites.md describes the format.
version: 1
language: ta

tests:
  C1 அழு:
    start: அழு+verb
    forms:
      +fin+ind+weak+past+3sgm: அழுதான்
      +fin+ind+weak+past+3sgn: அழுதது
      +fin+ind+weak+past+3pln: அழுதன
      +fin+ind+weak+pres+1sg: [அழுகிறேன், அழுகின்றேன்]
      +fin+ind+weak+fut+1pl: அழுவோம்
      +fin+ind+weak+fut+3sgn: அழும்
      +fin+ind+inf+neg: அழவில்லை
      +fin+ind+fut+neg+3sgn: அழாது
      +fin+imp+2pl: அழுங்கள்
      +fin+opt: அழுக
      +nonfin+inf: அழ
      +nonfin+vpart: அழுது
      +nonfin+neg+vpart: [அழாமல், அழாது]
      +nonfin+past+adjpart: அழுத
      +nonfin+futANDadjpart: அழும்
      +nonfin+con: [அழுதால், ...]
      +nonfin+vn+nom: [அழுதல், அழுகை, ...]
      +nonfin+fut+vn+nom: அழுவது
      +nonfin+fut+pnm+nom: அழுபவன்
    reject: [அழுந்தேன், அழுக்கிறான், அழுப்பான், அழுட்டான்]

  C1d செய்:
    start: செய்+verb
    forms:
      +fin+ind+weak+past+3sgm: செய்தான்
      +fin+ind+weak+past+3sgn: செய்தது
      +fin+ind+weak+past+3pln: செய்தன
      +fin+ind+weak+pres+1sg: [செய்கிறேன், செய்கின்றேன்]
      +fin+ind+weak+fut+1pl: செய்வோம்
      +fin+ind+weak+fut+3sgn: செய்யும்
      +fin+ind+inf+neg: செய்யவில்லை
      +fin+ind+fut+neg+3sgn: செய்யாது
      +fin+imp+2pl: செய்யுங்கள்
      +fin+opt: செய்க
      +nonfin+inf: செய்ய
      +nonfin+vpart: செய்து
      +nonfin+neg+vpart: [செய்யாமல், செய்யாது]
      +nonfin+past+adjpart: செய்த
      +nonfin+futANDadjpart: செய்யும்
      +nonfin+con: [செய்தால், ...]
      +nonfin+vn+nom: [செய்தல், செய்கை, ...]
      +nonfin+fut+vn+nom: செய்வது
      +nonfin+fut+pnm+nom: செய்பவன்
    reject: [செய்ந்தான், செய்த்தான், செய்யினான், செய்க்கிறான், செய்ப்பான், செயாமல்]

  C2 ஆள்:
    start: ஆள்+verb
    forms:
      +fin+ind+weak+past+3sgm: ஆண்டான்
      +fin+ind+weak+past+3sgn: ஆண்டது
      +fin+ind+weak+past+3pln: ஆண்டன
      +fin+ind+weak+pres+1sg: [ஆள்கிறேன், ஆள்கின்றேன், ஆளுகிறேன், ஆளுகின்றேன்]
      +fin+ind+weak+fut+1pl: [ஆள்வோம், ஆளுவோம்]
      +fin+ind+weak+fut+3sgn: ஆளும்
      +fin+ind+inf+neg: ஆளவில்லை
      +fin+ind+fut+neg+3sgn: ஆளாது
      +fin+imp+2pl: ஆளுங்கள்
      +fin+opt: [ஆள்க, ...]
      +nonfin+inf: ஆள
      +nonfin+vpart: ஆண்டு
      +nonfin+neg+vpart: [ஆளாமல், ஆளாது]
      +nonfin+past+adjpart: ஆண்ட
      +nonfin+futANDadjpart: ஆளும்
      +nonfin+con: [ஆண்டால், ...]
      +nonfin+vn+nom: [ஆளுதல், ...]
      +nonfin+fut+vn+nom: [ஆள்வது, ஆளுவது]
      +nonfin+fut+pnm+nom: [ஆள்பவன், ஆளுபவன்]
    reject: [ஆள்ந்தேன், ஆள்தேன், ஆள்ளும், ஆட்கிறேன், ஆளினேன்]

  C2d கொள்:
    start: கொள்+verb
    forms:
      +fin+ind+weak+past+3sgm: கொண்டான்
      +fin+ind+weak+past+3sgn: கொண்டது
      +fin+ind+weak+past+3pln: கொண்டன
      +fin+ind+weak+pres+1sg: [கொள்கிறேன், கொள்கின்றேன், கொள்ளுகிறேன், கொள்ளுகின்றேன்]
      +fin+ind+weak+fut+1pl: [கொள்வோம், கொள்ளுவோம்]
      +fin+ind+weak+fut+3sgn: கொள்ளும்
      +fin+ind+inf+neg: கொள்ளவில்லை
      +fin+ind+fut+neg+3sgn: கொள்ளாது
      +fin+imp+2pl: கொள்ளுங்கள்
      +fin+opt: [கொள்க, ...]
      +nonfin+inf: [கொள்ள, ...]
      +nonfin+vpart: கொண்டு
      +nonfin+neg+vpart: [கொள்ளாமல், கொள்ளாது]
      +nonfin+past+adjpart: கொண்ட
      +nonfin+futANDadjpart: கொள்ளும்
      +nonfin+con: [கொண்டால், ...]
      +nonfin+vn+nom: [கொள்ளுதல், கொள்ளல், ...]
      +nonfin+fut+vn+nom: [கொள்வது, கொள்ளுவது]
      +nonfin+fut+pnm+nom: [கொள்பவன், கொள்ளுபவன்]
    reject: [கொள்ளினேன், கொள்ந்தேன், கொளுகிறேன், கொட்பேன்]

  C3 முயல்:
    start: முயல்+verb
    forms:
      +fin+ind+weak+past+3sgm: முயன்றான்
      +fin+ind+weak+past+3sgn: முயன்றது
      +fin+ind+weak+past+3pln: முயன்றன
      +fin+ind+weak+pres+1sg: [முயல்கிறேன், முயல்கின்றேன், முயலுகிறேன், முயலுகின்றேன்]
      +fin+ind+weak+fut+1pl: [முயல்வோம், முயலுவோம்]
      +fin+ind+weak+fut+3sgn: முயலும்
      +fin+ind+inf+neg: முயலவில்லை
      +fin+ind+fut+neg+3sgn: முயலாது
      +fin+imp+2pl: முயலுங்கள்
      +fin+opt: [முயல்க, ...]
      +nonfin+inf: முயல
      +nonfin+vpart: முயன்று
      +nonfin+neg+vpart: [முயலாமல், முயலாது]
      +nonfin+past+adjpart: முயன்ற
      +nonfin+futANDadjpart: முயலும்
      +nonfin+con: [முயன்றால், ...]
      +nonfin+vn+nom: [முயலுதல், ...]
      +nonfin+fut+vn+nom: [முயல்வது, முயலுவது]
      +nonfin+fut+pnm+nom: [முயல்பவன், முயலுபவன்]
    reject: [முயல்ந்தேன், முயலினேன், முயல்லும், முயற்கிறேன்]

  C3d செல்:
    start: செல்+verb
    forms:
      +fin+ind+weak+past+3sgm: சென்றான்
      +fin+ind+weak+past+3sgn: சென்றது
      +fin+ind+weak+past+3pln: சென்றன
      +fin+ind+weak+pres+1sg: [செல்கிறேன், செல்கின்றேன், செல்லுகிறேன், செல்லுகின்றேன்]
      +fin+ind+weak+fut+1pl: [செல்வோம், செல்லுவோம்]
      +fin+ind+weak+fut+3sgn: செல்லும்
      +fin+ind+inf+neg: செல்லவில்லை
      +fin+ind+fut+neg+3sgn: செல்லாது
      +fin+imp+2pl: செல்லுங்கள்
      +fin+opt: [செல்க, ...]
      +nonfin+inf: செல்ல
      +nonfin+vpart: சென்று
      +nonfin+neg+vpart: [செல்லாமல், செல்லாது]
      +nonfin+past+adjpart: சென்ற
      +nonfin+futANDadjpart: செல்லும்
      +nonfin+con: [சென்றால், ...]
      +nonfin+vn+nom: [செல்லுதல், ...]
      +nonfin+fut+vn+nom: [செல்வது, செல்லுவது]
      +nonfin+fut+pnm+nom: [செல்பவன், செல்லுபவன்]
    reject: [செல்லினேன், செல்ந்தேன், செலுகிறேன், செற்பேன், செலாமல்]

  C4 அறி:
    start: அறி+verb
    forms:
      +fin+ind+weak+past+3sgm: அறிந்தான்
      +fin+ind+weak+past+3sgn: அறிந்தது
      +fin+ind+weak+past+3pln: அறிந்தன
      +fin+ind+weak+pres+1sg: [அறிகிறேன், அறிகின்றேன்]
      +fin+ind+weak+fut+1pl: அறிவோம்
      +fin+ind+weak+fut+3sgn: அறியும்
      +fin+ind+inf+neg: அறியவில்லை
      +fin+ind+fut+neg+3sgn: அறியாது
      +fin+imp+2pl: அறியுங்கள்
      +fin+opt: அறிக
      +nonfin+inf: அறிய
      +nonfin+vpart: அறிந்து
      +nonfin+neg+vpart: [அறியாமல், அறியாது]
      +nonfin+past+adjpart: அறிந்த
      +nonfin+futANDadjpart: அறியும்
      +nonfin+con: [அறிந்தால், ...]
      +nonfin+vn+nom: [அறிதல், ...]
      +nonfin+fut+vn+nom: அறிவது
      +nonfin+fut+pnm+nom: அறிபவன்
    reject: [அறித்தேன், அறியினேன், அறிக்கிறேன், அறிப்பேன், அறியுகிறேன்]

  C4 வாழ்:
    start: வாழ்+verb
    forms:
      +fin+ind+weak+past+3sgm: வாழ்ந்தான்
      +fin+ind+weak+past+3sgn: வாழ்ந்தது
      +fin+ind+weak+past+3pln: வாழ்ந்தன
      +fin+ind+weak+pres+1sg: [வாழ்கிறேன், வாழ்கின்றேன், வாழுகிறேன், வாழுகின்றேன்]
      +fin+ind+weak+fut+1pl: [வாழ்வோம், வாழுவோம்]
      +fin+ind+weak+fut+3sgn: வாழும்
      +fin+ind+inf+neg: வாழவில்லை
      +fin+ind+fut+neg+3sgn: வாழாது
      +fin+imp+2pl: வாழுங்கள்
      +fin+opt: [வாழ்க, ...]
      +nonfin+inf: வாழ
      +nonfin+vpart: வாழ்ந்து
      +nonfin+neg+vpart: [வாழாமல், வாழாது]
      +nonfin+past+adjpart: வாழ்ந்த
      +nonfin+futANDadjpart: வாழும்
      +nonfin+con: [வாழ்ந்தால், ...]
      +nonfin+vn+nom: [வாழ்தல், ...]
      +nonfin+fut+vn+nom: [வாழ்வது, வாழுவது]
      +nonfin+fut+pnm+nom: [வாழ்பவன், வாழுபவன்]
    reject: [வாழினேன், வாழ்க்கிறேன், வாழ்ப்பேன்]

  C5 ஓடு:
    start: ஓடு+verb
    forms:
      +fin+ind+weak+past+3sgm: ஓடினான்
      +fin+ind+weak+past+3sgn: [ஓடியது, ஓடினது, ஓடிற்று]
      +fin+ind+weak+past+3pln: [ஓடின, ...]
      +fin+ind+weak+pres+1sg: [ஓடுகிறேன், ஓடுகின்றேன்]
      +fin+ind+weak+fut+1pl: ஓடுவோம்
      +fin+ind+weak+fut+3sgn: ஓடும்
      +fin+ind+inf+neg: ஓடவில்லை
      +fin+ind+fut+neg+3sgn: ஓடாது
      +fin+imp+2pl: ஓடுங்கள்
      +fin+opt: ஓடுக
      +nonfin+inf: ஓட
      +nonfin+vpart: ஓடி
      +nonfin+neg+vpart: [ஓடாமல், ஓடாது]
      +nonfin+past+adjpart: [ஓடிய, ஓடின]
      +nonfin+futANDadjpart: ஓடும்
      +nonfin+con: [ஓடினால், ...]
      +nonfin+vn+nom: [ஓடுதல், ...]
      +nonfin+fut+vn+nom: ஓடுவது
      +nonfin+fut+pnm+nom: ஓடுபவன்
    reject: [ஓடுந்தேன், ஓடுத்தேன், ஓடியேன், ஓடுக்கிறேன், ஓடுப்பேன், ஓடுவினேன்]

  C6 சாப்பிடு:
    start: சாப்பிடு+verb
    forms:
      +fin+ind+weak+past+3sgm: சாப்பிட்டான்
      +fin+ind+weak+past+3sgn: சாப்பிட்டது
      +fin+ind+weak+past+3pln: சாப்பிட்டன
      +fin+ind+weak+pres+1sg: [சாப்பிடுகிறேன், சாப்பிடுகின்றேன்]
      +fin+ind+weak+fut+1pl: சாப்பிடுவோம்
      +fin+ind+weak+fut+3sgn: சாப்பிடும்
      +fin+ind+inf+neg: சாப்பிடவில்லை
      +fin+ind+fut+neg+3sgn: சாப்பிடாது
      +fin+imp+2pl: சாப்பிடுங்கள்
      +fin+opt: சாப்பிடுக
      +nonfin+inf: சாப்பிட
      +nonfin+vpart: சாப்பிட்டு
      +nonfin+neg+vpart: [சாப்பிடாமல், சாப்பிடாது]
      +nonfin+past+adjpart: சாப்பிட்ட
      +nonfin+futANDadjpart: சாப்பிடும்
      +nonfin+con: [சாப்பிட்டால், ...]
      +nonfin+vn+nom: [சாப்பிடுதல், ...]
      +nonfin+fut+vn+nom: சாப்பிடுவது
      +nonfin+fut+pnm+nom: சாப்பிடுபவன்
    reject: [சாப்பிடினேன், சாப்பிடுந்தேன், சாப்பிடுத்தேன், சாப்பிடுக்கிறேன், சாப்பிட்டுகிறேன்]

  C6 பெறு:
    start: பெறு+verb
    forms:
      +fin+ind+weak+past+3sgm: பெற்றான்
      +fin+ind+weak+past+3sgn: பெற்றது
      +fin+ind+weak+past+3pln: பெற்றன
      +fin+ind+weak+pres+1sg: [பெறுகிறேன், பெறுகின்றேன்]
      +fin+ind+weak+fut+1pl: பெறுவோம்
      +fin+ind+weak+fut+3sgn: பெறும்
      +fin+ind+inf+neg: பெறவில்லை
      +fin+ind+fut+neg+3sgn: பெறாது
      +fin+imp+2pl: பெறுங்கள்
      +fin+opt: பெறுக
      +nonfin+inf: பெற
      +nonfin+vpart: பெற்று
      +nonfin+neg+vpart: [பெறாமல், பெறாது]
      +nonfin+past+adjpart: பெற்ற
      +nonfin+futANDadjpart: பெறும்
      +nonfin+con: [பெற்றால், ...]
      +nonfin+vn+nom: [பெறுதல், ...]
      +nonfin+fut+vn+nom: பெறுவது
      +nonfin+fut+pnm+nom: பெறுபவன்
    reject: [பெறினேன், பெறுந்தேன், பெறுப்பேன்]

  C7 பூண்:
    start: பூண்+verb
    forms:
      +fin+ind+middle+past+3sgm: பூண்டான்
      +fin+ind+middle+past+3sgn: பூண்டது
      +fin+ind+middle+past+3pln: பூண்டன
      +fin+ind+middle+pres+1sg: [பூண்கிறேன், பூணுகிறேன், ...]
      +fin+ind+middle+fut+1pl: [பூண்போம், ...]
      +fin+ind+middle+fut+3sgn: பூணும்
      +fin+ind+inf+neg: பூணவில்லை
      +fin+ind+fut+neg+3sgn: பூணாது
      +fin+imp+2pl: பூணுங்கள்
      +fin+opt: [பூண்க, ...]
      +nonfin+inf: பூண
      +nonfin+vpart: பூண்டு
      +nonfin+neg+vpart: [பூணாமல், பூணாது]
      +nonfin+past+adjpart: பூண்ட
      +nonfin+futANDadjpart: பூணும்
      +nonfin+con: [பூண்டால், ...]
      +nonfin+vn+nom: [பூணுதல், ...]
      +nonfin+fut+vn+nom: [பூண்பது, ...]
      +nonfin+fut+pnm+nom: [பூண்பவன், ...]
    reject: [பூண்ணும், பூணினேன், பூண்ந்தேன்]

  C7d உண்:
    start: உண்+verb
    forms:
      +fin+ind+middle+past+3sgm: உண்டான்
      +fin+ind+middle+past+3sgn: உண்டது
      +fin+ind+middle+past+3pln: உண்டன
      +fin+ind+middle+pres+1sg: [உண்கிறேன், உண்கின்றேன், உண்ணுகிறேன், உண்ணுகின்றேன்]
      +fin+ind+middle+fut+1pl: [உண்போம், உண்ணுவோம்]
      +fin+ind+middle+fut+3sgn: உண்ணும்
      +fin+ind+inf+neg: உண்ணவில்லை
      +fin+ind+fut+neg+3sgn: உண்ணாது
      +fin+imp+2pl: உண்ணுங்கள்
      +fin+opt: [உண்க, ...]
      +nonfin+inf: உண்ண
      +nonfin+vpart: உண்டு
      +nonfin+neg+vpart: [உண்ணாமல், உண்ணாது]
      +nonfin+past+adjpart: உண்ட
      +nonfin+futANDadjpart: உண்ணும்
      +nonfin+con: [உண்டால், ...]
      +nonfin+vn+nom: [உண்ணுதல், உண்ணல், ...]
      +nonfin+fut+vn+nom: [உண்பது, உண்ணுவது]
      +nonfin+fut+pnm+nom: [உண்பவன், உண்ணுபவன்]
    reject: [உண்வேன், உண்ந்தேன், உணுகிறேன், உண்க்கிறேன்]

  C8 ஈன்:
    start: ஈன்+verb
    forms:
      +fin+ind+middle+past+3sgf: ஈன்றாள்
      +fin+ind+middle+past+3sgn: ஈன்றது
      +fin+ind+middle+fut+3sgn: ஈனும்
      +fin+ind+middle+pres+3sgn: [ஈனுகிறது, ...]
      +nonfin+inf: ஈன
      +nonfin+vpart: ஈன்று
      +nonfin+past+adjpart: ஈன்ற
      +nonfin+con: [ஈன்றால், ...]
    reject: [ஈன்னும், ஈன்ந்தாள்]

  C8d தின்:
    start: தின்+verb
    forms:
      +fin+ind+middle+past+3sgm: தின்றான்
      +fin+ind+middle+past+3sgn: தின்றது
      +fin+ind+middle+past+3pln: தின்றன
      +fin+ind+middle+pres+1sg: [தின்கிறேன், தின்கின்றேன், தின்னுகிறேன், தின்னுகின்றேன்]
      +fin+ind+middle+fut+1pl: [தின்போம், தின்னுவோம்]
      +fin+ind+middle+fut+3sgn: தின்னும்
      +fin+ind+inf+neg: தின்னவில்லை
      +fin+ind+fut+neg+3sgn: தின்னாது
      +fin+imp+2pl: தின்னுங்கள்
      +fin+opt: [தின்க, ...]
      +nonfin+inf: தின்ன
      +nonfin+vpart: தின்று
      +nonfin+neg+vpart: [தின்னாமல், தின்னாது]
      +nonfin+past+adjpart: தின்ற
      +nonfin+futANDadjpart: தின்னும்
      +nonfin+con: [தின்றால், ...]
      +nonfin+vn+nom: [தின்னுதல், ...]
      +nonfin+fut+vn+nom: [தின்பது, தின்னுவது]
      +nonfin+fut+pnm+nom: [தின்பவன், தின்னுபவன்]
    reject: [தின்வேன், தின்னினேன், தினுகிறேன், தின்ந்தேன்]

  C9 கேள்:
    start: கேள்+verb
    forms:
      +fin+ind+middle+past+3sgm: கேட்டான்
      +fin+ind+middle+past+3sgn: கேட்டது
      +fin+ind+middle+past+3pln: கேட்டன
      +fin+ind+middle+pres+1sg: [கேட்கிறேன், கேட்கின்றேன்]
      +fin+ind+middle+fut+1pl: கேட்போம்
      +fin+ind+middle+fut+3sgn: கேட்கும்
      +fin+ind+inf+neg: கேட்கவில்லை
      +fin+ind+fut+neg+3sgn: [கேட்காது, கேளாது]
      +fin+imp+2pl: கேளுங்கள்
      +fin+opt: கேட்க
      +nonfin+inf: கேட்க
      +nonfin+vpart: கேட்டு
      +nonfin+neg+vpart: [கேட்காமல், கேட்காது, கேளாமல், கேளாது]
      +nonfin+past+adjpart: கேட்ட
      +nonfin+futANDadjpart: கேட்கும்
      +nonfin+con: [கேட்டால், ...]
      +nonfin+vn+nom: [கேட்டல், ...]
      +nonfin+fut+vn+nom: கேட்பது
      +nonfin+fut+pnm+nom: கேட்பவன்
    reject: [கேள்கிறேன், கேள்வேன், கேண்டேன், கேள்த்தேன், கேட்க்கிறேன், கேட்ப்பேன்]

  C10 கல்:
    start: கல்+verb
    forms:
      +fin+ind+middle+past+3sgm: கற்றான்
      +fin+ind+middle+past+3sgn: கற்றது
      +fin+ind+middle+past+3pln: கற்றன
      +fin+ind+middle+pres+1sg: [கற்கிறேன், கற்கின்றேன்]
      +fin+ind+middle+fut+1pl: கற்போம்
      +fin+ind+middle+fut+3sgn: கற்கும்
      +fin+ind+inf+neg: கற்கவில்லை
      +fin+ind+fut+neg+3sgn: [கற்காது, கல்லாது]
      +fin+opt: கற்க
      +nonfin+inf: கற்க
      +nonfin+vpart: கற்று
      +nonfin+neg+vpart: [கற்காமல், கற்காது, கல்லாமல், கல்லாது]
      +nonfin+past+adjpart: கற்ற
      +nonfin+futANDadjpart: கற்கும்
      +nonfin+con: [கற்றால், ...]
      +nonfin+vn+nom: [கற்றல், ...]
      +nonfin+fut+vn+nom: கற்பது
      +nonfin+fut+pnm+nom: கற்பவன்
      +nonfin+neg+pnh+nom: [கல்லாதவர், கற்காதவர்]
    readings:
      கல்வேன்: ~கல்+verb...
    reject: [கல்கிறேன், கல்த்தேன், கற்க்கிறேன், கற்ப்பேன்]

  C10 வில்:
    start: வில்+verb
    forms:
      +fin+ind+middle+past+3sgf: விற்றாள்
      +fin+ind+middle+pres+3sghe: [விற்கிறார், விற்கின்றார், ...]
      +fin+ind+middle+fut+1sg: விற்பேன்
      +nonfin+inf: விற்க
      +fin+imp+2pl: [வில்லுங்கள், ..., ~விலுங்கள்]

  C11 கொடு:
    start: கொடு+verb
    forms:
      +fin+ind+strong+past+3sgm: கொடுத்தான்
      +fin+ind+strong+past+3sgn: கொடுத்தது
      +fin+ind+strong+past+3pln: கொடுத்தன
      +fin+ind+strong+pres+1sg: [கொடுக்கிறேன், கொடுக்கின்றேன்]
      +fin+ind+strong+fut+1pl: கொடுப்போம்
      +fin+ind+strong+fut+3sgn: கொடுக்கும்
      +fin+ind+inf+neg: கொடுக்கவில்லை
      +fin+ind+fut+neg+3sgn: [கொடுக்காது, கொடாது]
      +fin+imp+2pl: கொடுங்கள்
      +fin+opt: கொடுக்க
      +nonfin+inf: கொடுக்க
      +nonfin+vpart: கொடுத்து
      +nonfin+neg+vpart: [கொடுக்காமல், கொடுக்காது, கொடாமல், கொடாது]
      +nonfin+past+adjpart: கொடுத்த
      +nonfin+futANDadjpart: கொடுக்கும்
      +nonfin+con: [கொடுத்தால், ...]
      +nonfin+vn+nom: [கொடுத்தல், ...]
      +nonfin+fut+vn+nom: கொடுப்பது
      +nonfin+fut+pnm+nom: கொடுப்பவன்
    reject: [கொடுந்தேன், கொடுகிறேன், கொடுவேன், கொடுதேன்]

  C11 பார்:
    start: பார்+verb
    forms:
      +fin+ind+strong+past+3sgm: பார்த்தான்
      +fin+ind+strong+past+3sgn: பார்த்தது
      +fin+ind+strong+past+3pln: பார்த்தன
      +fin+ind+strong+pres+1sg: [பார்க்கிறேன், பார்க்கின்றேன்]
      +fin+ind+strong+fut+1pl: பார்ப்போம்
      +fin+ind+strong+fut+3sgn: பார்க்கும்
      +fin+ind+inf+neg: பார்க்கவில்லை
      +fin+ind+fut+neg+3sgn: [பார்க்காது, பாராது]
      +fin+imp+2pl: பாருங்கள்
      +fin+opt: பார்க்க
      +nonfin+inf: பார்க்க
      +nonfin+vpart: பார்த்து
      +nonfin+neg+vpart: [பார்க்காமல், பார்க்காது, பாராமல், பாராது]
      +nonfin+past+adjpart: பார்த்த
      +nonfin+futANDadjpart: பார்க்கும்
      +nonfin+con: [பார்த்தால், ...]
      +nonfin+vn+nom: [பார்த்தல், ...]
      +nonfin+fut+vn+nom: பார்ப்பது
      +nonfin+fut+pnm+nom: பார்ப்பவன்
    reject: [பார்வேன், பார்ந்தேன், பார்கிறேன், பாரினேன்]

  C12 நட:
    start: நட+verb
    forms:
      +fin+ind+strong+past+3sgm: நடந்தான்
      +fin+ind+strong+past+3sgn: நடந்தது
      +fin+ind+strong+past+3pln: நடந்தன
      +fin+ind+strong+pres+1sg: [நடக்கிறேன், நடக்கின்றேன்]
      +fin+ind+strong+fut+1pl: நடப்போம்
      +fin+ind+strong+fut+3sgn: நடக்கும்
      +fin+ind+inf+neg: நடக்கவில்லை
      +fin+ind+fut+neg+3sgn: [நடக்காது, நடவாது]
      +fin+imp+2pl: [நடவுங்கள், ...]
      +fin+opt: நடக்க
      +nonfin+inf: நடக்க
      +nonfin+vpart: நடந்து
      +nonfin+neg+vpart: [நடக்காமல், நடக்காது, நடவாமல், நடவாது]
      +nonfin+past+adjpart: நடந்த
      +nonfin+futANDadjpart: நடக்கும்
      +nonfin+con: [நடந்தால், ...]
      +nonfin+vn+nom: [நடத்தல், ...]
      +nonfin+fut+vn+nom: நடப்பது
      +nonfin+fut+pnm+nom: நடப்பவன்
    reject: [நடத்தேன், நடகிறேன், நடபேன், நடந்கிறேன்]

  More of C1 and C1d:
    forms:
      உழு+verb+fin+ind+weak+past+3sgf: உழுதாள்
      உழு+verb+fin+ind+weak+fut+2sg: உழுவாய்
      உழு+verb+nonfin+inf: [உழ, ...]
      தொழு+verb+fin+ind+weak+past+3sgf: தொழுதாள்
      தொழு+verb+fin+ind+weak+fut+2sg: தொழுவாய்
      தொழு+verb+nonfin+inf: [தொழ, ...]
      நெய்+verb+fin+ind+weak+past+3sgf: நெய்தாள்
      நெய்+verb+fin+ind+weak+fut+2sg: நெய்வாய்
      நெய்+verb+nonfin+inf: [நெய்ய, ...]
      கொய்+verb+fin+ind+weak+past+3sgf: கொய்தாள்
      கொய்+verb+fin+ind+weak+fut+2sg: கொய்வாய்
      கொய்+verb+nonfin+inf: [கொய்ய, ...]
      பெய்+verb+fin+ind+weak+past+3sgf: பெய்தாள்
      பெய்+verb+fin+ind+weak+fut+2sg: பெய்வாய்
      பெய்+verb+nonfin+inf: [பெய்ய, ...]

  More of C2 and C3:
    forms:
      உருள்+verb+fin+ind+weak+past+3sgf: உருண்டாள்
      உருள்+verb+fin+ind+weak+fut+2sg: [உருள்வாய், ...]
      உருள்+verb+nonfin+inf: [உருள, ...]
      மாள்+verb+fin+ind+weak+past+3sgf: மாண்டாள்
      மாள்+verb+fin+ind+weak+fut+2sg: [மாள்வாய், ...]
      மாள்+verb+nonfin+inf: [மாள, ...]
      புரள்+verb+fin+ind+weak+past+3sgf: புரண்டாள்
      புரள்+verb+fin+ind+weak+fut+2sg: [புரள்வாய், ...]
      புரள்+verb+nonfin+inf: [புரள, ...]
      கொல்+verb+fin+ind+weak+past+3sgf: கொன்றாள்
      கொல்+verb+fin+ind+weak+fut+2sg: [கொல்வாய், ...]
      கொல்+verb+nonfin+inf: [கொல்ல, ...]
      வெல்+verb+fin+ind+weak+past+3sgf: வென்றாள்
      வெல்+verb+fin+ind+weak+fut+2sg: [வெல்வாய், ...]
      வெல்+verb+nonfin+inf: [வெல்ல, ...]
      பயில்+verb+fin+ind+weak+past+3sgf: பயின்றாள்
      பயில்+verb+fin+ind+weak+fut+2sg: [பயில்வாய், ...]
      பயில்+verb+nonfin+inf: [பயில, ...]
      சுழல்+verb+fin+ind+weak+past+3sgf: சுழன்றாள்
      சுழல்+verb+fin+ind+weak+fut+2sg: [சுழல்வாய், ...]
      சுழல்+verb+nonfin+inf: [சுழல, ...]

  More of C4:
    forms:
      விழு+verb+fin+ind+weak+past+3sgf: விழுந்தாள்
      விழு+verb+fin+ind+weak+fut+2sg: விழுவாய்
      விழு+verb+nonfin+inf: [விழ, ...]
      எழு+verb+fin+ind+weak+past+3sgf: எழுந்தாள்
      எழு+verb+fin+ind+weak+fut+2sg: எழுவாய்
      எழு+verb+nonfin+inf: [எழ, ...]
      உட்கார்+verb+fin+ind+weak+past+3sgf: உட்கார்ந்தாள்
      உட்கார்+verb+fin+ind+weak+fut+2sg: [உட்கார்வாய், ...]
      உட்கார்+verb+nonfin+inf: [உட்கார, ...]
      அடை+verb+fin+ind+weak+past+3sgf: அடைந்தாள்
      அடை+verb+fin+ind+weak+fut+2sg: அடைவாய்
      அடை+verb+nonfin+inf: [அடைய, ...]
      பாய்+verb+fin+ind+weak+past+3sgf: பாய்ந்தாள்
      பாய்+verb+fin+ind+weak+fut+2sg: பாய்வாய்
      பாய்+verb+nonfin+inf: [பாய, ...]
      மகிழ்+verb+fin+ind+weak+past+3sgf: மகிழ்ந்தாள்
      மகிழ்+verb+fin+ind+weak+fut+2sg: [மகிழ்வாய், ...]
      மகிழ்+verb+nonfin+inf: [மகிழ, ...]
      புகு+verb+fin+ind+weak+past+3sgf: [புகுந்தாள், ...]
      புகு+verb+fin+ind+weak+fut+2sg: புகுவாய்
      புகு+verb+nonfin+inf: [புக, ...]

  More of C5:
    forms:
      எழுது+verb+fin+ind+weak+past+3sgf: எழுதினாள்
      எழுது+verb+fin+ind+weak+fut+2sg: எழுதுவாய்
      எழுது+verb+nonfin+inf: [எழுத, ...]
      தூங்கு+verb+fin+ind+weak+past+3sgf: தூங்கினாள்
      தூங்கு+verb+fin+ind+weak+fut+2sg: தூங்குவாய்
      தூங்கு+verb+nonfin+inf: [தூங்க, ...]
      பேசு+verb+fin+ind+weak+past+3sgf: பேசினாள்
      பேசு+verb+fin+ind+weak+fut+2sg: பேசுவாய்
      பேசு+verb+nonfin+inf: [பேச, ...]
      தள்ளு+verb+fin+ind+weak+past+3sgf: தள்ளினாள்
      தள்ளு+verb+fin+ind+weak+fut+2sg: தள்ளுவாய்
      தள்ளு+verb+nonfin+inf: [தள்ள, ...]
      கழுவு+verb+fin+ind+weak+past+3sgf: கழுவினாள்
      கழுவு+verb+fin+ind+weak+fut+2sg: கழுவுவாய்
      கழுவு+verb+nonfin+inf: [கழுவ, ...]
      மாற்று+verb+fin+ind+weak+past+3sgf: மாற்றினாள்
      மாற்று+verb+fin+ind+weak+fut+2sg: மாற்றுவாய்
      மாற்று+verb+nonfin+inf: [மாற்ற, ...]
      பயன்படுத்து+verb+fin+ind+weak+past+3sgf: பயன்படுத்தினாள்
      பயன்படுத்து+verb+fin+ind+weak+fut+2sg: பயன்படுத்துவாய்
      பயன்படுத்து+verb+nonfin+inf: [பயன்படுத்த, ...]

  More of C6:
    forms:
      போடு+verb+fin+ind+weak+past+3sgf: போட்டாள்
      போடு+verb+fin+ind+weak+fut+2sg: போடுவாய்
      போடு+verb+nonfin+inf: [போட, ...]
      தொடு+verb+fin+ind+weak+past+3sgf: தொட்டாள்
      தொடு+verb+fin+ind+weak+fut+2sg: தொடுவாய்
      தொடு+verb+nonfin+inf: [தொட, ...]
      சுடு+verb+fin+ind+weak+past+3sgf: சுட்டாள்
      சுடு+verb+fin+ind+weak+fut+2sg: சுடுவாய்
      சுடு+verb+nonfin+inf: [சுட, ...]
      கூப்பிடு+verb+fin+ind+weak+past+3sgf: கூப்பிட்டாள்
      கூப்பிடு+verb+fin+ind+weak+fut+2sg: கூப்பிடுவாய்
      கூப்பிடு+verb+nonfin+inf: [கூப்பிட, ...]
      புறப்படு+verb+fin+ind+weak+past+3sgf: புறப்பட்டாள்
      புறப்படு+verb+fin+ind+weak+fut+2sg: புறப்படுவாய்
      புறப்படு+verb+nonfin+inf: [புறப்பட, ...]
      வெளியிடு+verb+fin+ind+weak+past+3sgf: வெளியிட்டாள்
      வெளியிடு+verb+fin+ind+weak+fut+2sg: வெளியிடுவாய்
      வெளியிடு+verb+nonfin+inf: [வெளியிட, ...]

  More of C9 and C10:
    forms:
      மீள்+verb+fin+ind+middle+past+3sgf: மீட்டாள்
      மீள்+verb+fin+ind+middle+fut+2sg: மீட்பாய்
      மீள்+verb+nonfin+inf: [மீட்க, ...]
      தோல்+verb+fin+ind+middle+past+3sgf: தோற்றாள்
      தோல்+verb+fin+ind+middle+fut+2sg: தோற்பாய்
      தோல்+verb+nonfin+inf: [தோற்க, ...]
      ஏல்+verb+fin+ind+middle+past+3sgf: ஏற்றாள்
      ஏல்+verb+fin+ind+middle+fut+2sg: ஏற்பாய்
      ஏல்+verb+nonfin+inf: [ஏற்க, ...]
      வரவேல்+verb+fin+ind+middle+past+3sgf: வரவேற்றாள்
      வரவேல்+verb+fin+ind+middle+fut+2sg: வரவேற்பாய்
      வரவேல்+verb+nonfin+inf: [வரவேற்க, ...]
      பங்கேல்+verb+fin+ind+middle+past+3sgf: பங்கேற்றாள்
      பங்கேல்+verb+fin+ind+middle+fut+2sg: பங்கேற்பாய்
      பங்கேல்+verb+nonfin+inf: [பங்கேற்க, ...]

  More of C11:
    forms:
      படி+verb+fin+ind+strong+past+3sgf: படித்தாள்
      படி+verb+fin+ind+strong+fut+2sg: படிப்பாய்
      படி+verb+nonfin+inf: [படிக்க, ...]
      வை+verb+fin+ind+strong+past+3sgf: வைத்தாள்
      வை+verb+fin+ind+strong+fut+2sg: வைப்பாய்
      வை+verb+nonfin+inf: [வைக்க, ...]
      கா+verb+fin+ind+strong+past+3sgf: காத்தாள்
      கா+verb+fin+ind+strong+fut+2sg: காப்பாய்
      கா+verb+nonfin+inf: [காக்க, ...]
      சமை+verb+fin+ind+strong+past+3sgf: சமைத்தாள்
      சமை+verb+fin+ind+strong+fut+2sg: சமைப்பாய்
      சமை+verb+nonfin+inf: [சமைக்க, ...]
      அறிவி+verb+fin+ind+strong+past+3sgf: அறிவித்தாள்
      அறிவி+verb+fin+ind+strong+fut+2sg: அறிவிப்பாய்
      அறிவி+verb+nonfin+inf: [அறிவிக்க, ...]
      தயாரி+verb+fin+ind+strong+past+3sgf: தயாரித்தாள்
      தயாரி+verb+fin+ind+strong+fut+2sg: தயாரிப்பாய்
      தயாரி+verb+nonfin+inf: [தயாரிக்க, ...]
      விமர்சி+verb+fin+ind+strong+past+3sgf: விமர்சித்தாள்
      விமர்சி+verb+fin+ind+strong+fut+2sg: விமர்சிப்பாய்
      விமர்சி+verb+nonfin+inf: [விமர்சிக்க, ...]
      ஜெயி+verb+fin+ind+strong+past+3sgf: ஜெயித்தாள்
      ஜெயி+verb+fin+ind+strong+fut+2sg: ஜெயிப்பாய்
      ஜெயி+verb+nonfin+inf: [ஜெயிக்க, ...]
      புதுப்பி+verb+fin+ind+strong+past+3sgf: புதுப்பித்தாள்
      புதுப்பி+verb+fin+ind+strong+fut+2sg: புதுப்பிப்பாய்
      புதுப்பி+verb+nonfin+inf: [புதுப்பிக்க, ...]

  More of C12:
    forms:
      மற+verb+fin+ind+strong+past+3sgf: மறந்தாள்
      மற+verb+fin+ind+strong+fut+2sg: மறப்பாய்
      மற+verb+nonfin+inf: [மறக்க, ...]
      திற+verb+fin+ind+strong+past+3sgf: திறந்தாள்
      திற+verb+fin+ind+strong+fut+2sg: திறப்பாய்
      திற+verb+nonfin+inf: [திறக்க, ...]
      பிற+verb+fin+ind+strong+past+3sgf: பிறந்தாள்
      பிற+verb+fin+ind+strong+fut+2sg: பிறப்பாய்
      பிற+verb+nonfin+inf: [பிறக்க, ...]
      இழ+verb+fin+ind+strong+past+3sgf: இழந்தாள்
      இழ+verb+fin+ind+strong+fut+2sg: இழப்பாய்
      இழ+verb+nonfin+inf: [இழக்க, ...]
      கல+verb+fin+ind+strong+past+3sgf: கலந்தாள்
      கல+verb+fin+ind+strong+fut+2sg: கலப்பாய்
      கல+verb+nonfin+inf: [கலக்க, ...]

  One root in two classes:
    forms:
      உடை+verb+fin+ind+weak+past+3sgn: உடைந்தது
      உடை+verb+fin+ind+strong+past+3sgn: உடைத்தது
      வளர்+verb+fin+ind+weak+past+3sgm: வளர்ந்தான்
      வளர்+verb+fin+ind+strong+past+3sgm: வளர்த்தான்
      சேர்+verb+nonfin+inf: [சேர, சேர்க்க]
      முடி+verb+nonfin+vpart: [முடிந்து, முடித்து]
      படு+verb+fin+ind+weak+past+1sg: பட்டேன்
      படு+verb+fin+ind+strong+past+1sg: படுத்தேன்
