# Spoken Tamil: written lemmas and tags, and +spoken at the end.
# Model-written and model-labelled. docs/reference/word-suites.md describes the format.
version: 1
language: ta

tests:
  Cases:
    best:
      வீட்டுல: வீடு+noun+loc+spoken
      வீட்டுலயும்: வீடு+noun+loc+also+spoken
      கடையில: கடை+noun+loc+spoken
      சென்னைல: சென்னை+noun+loc+spoken
      ஊர்லேருந்து: ஊர்+noun+abl+spoken
      அம்மாகிட்ட: அம்மா+noun+loc+spoken
      என்கிட்ட: நான்+pron+loc+spoken
      படத்த: படம்+noun+acc+spoken
      அதுக்கு: அது+pron+dat+spoken
      அதனால: அது+pron+inst+spoken
      வேல: வேலை+noun+nom+spoken
    readings:
      என்னோட: [நான்+pron+gen+spoken, நான்+pron+soc+spoken]

  Plurals and pronouns:
    best:
      நீங்க: நீங்கள்+pron+nom+spoken
      நாங்க: நாங்கள்+pron+nom+spoken
      அவங்க: அவர்+pron+pl+nom+spoken
      அவங்களுக்கு: அவர்+pron+pl+dat+spoken
      அவரு: அவர்+pron+nom+spoken
      அவ: அவள்+pron+nom+spoken
      அதுகள்: அது+pron+pl+nom+spoken
      பசங்க: பையன்+noun+pl+nom+spoken
      நம்மளோட: [நாம்+pron+gen+spoken, நாம்+pron+soc+spoken]
      ரெண்டு: இரண்டு+num+nom+spoken
      இப்போ: இப்போது+adv+spoken
    readings:
      பொண்ணுங்க: பெண்+noun+pl+nom+spoken
      மரங்க: மரம்+noun+pl+nom+spoken

  Tense and agreement:
    best:
      போறேன்: போ+verb+fin+ind+pres+1sg+spoken
      வர்றேன்: வா+verb+fin+ind+pres+1sg+spoken
      பண்றாங்க: பண்ணு+verb+fin+ind+pres+3ple+spoken
      சொல்றாரு: சொல்+verb+fin+ind+pres+3sghe+spoken
      பாக்குறேன்: பார்+verb+fin+ind+pres+1sg+spoken
      கேக்குது: கேள்+verb+fin+ind+pres+3sgn+spoken
      இருக்கு: இரு+verb+fin+ind+pres+3sgn+spoken
      வந்துச்சு: வா+verb+fin+ind+past+3sgn+spoken
      போச்சு: போ+verb+fin+ind+past+3sgn+spoken
      படிச்சேன்: படி+verb+fin+ind+past+1sg+spoken
      செஞ்சான்: செய்+verb+fin+ind+past+3sgm+spoken
      நெனச்சேன்: நினை+verb+fin+ind+past+1sg+spoken
      வந்தியா: வா+verb+fin+ind+past+2sg+ques+spoken

  Auxiliaries and modals:
    best:
      வந்துட்டாங்க: வா+verb+vpart+compl+fin+ind+past+3ple+spoken
      சொல்லிட்டு: சொல்+verb+vpart+compl+nonfin+vpart+spoken
      வந்துருச்சு: வா+verb+vpart+compl+fin+ind+past+3sgn+spoken
      பேசிக்கிட்டிருக்கான்: பேசு+verb+vpart+prog+fin+ind+pres+3sgm+spoken
      பாத்துக்கலாம்: பார்+verb+vpart+self+fin+inf+pot+spoken
      வரணும்: வா+verb+fin+inf+must+fut+3sgn+spoken
      வேணும்: வேண்டு+verb+fin+ind+fut+3sgn+spoken
      வேணாம்: வேண்டு+verb+fin+ind+neg+spoken
      இல்ல: இல்+verb+fin+ind+neg+spoken
      தெரியல: தெரி+verb+fin+ind+inf+neg+spoken
      வராம: வா+verb+nonfin+neg+vpart+spoken

  Quotatives and clitics:
    best:
      வரணும்னு: வா+verb+fin+inf+must+fut+3sgn+quot+spoken
      இல்லன்னா: இல்+verb+fin+ind+neg+if+spoken
      யாராச்சும்: யார்+pron+nom+atleast+spoken
    readings:
      வந்தான்னு: வா+verb+fin+ind+past+3sgm+quot+spoken
      சொல்லுடா: சொல்+verb+fin+imp+2sg+addr+spoken

  Clipped and regional endings:
    best:
      அம்மாக்கு: அம்மா+noun+dat+spoken
      நடிப்ப: நடிப்பு+noun+acc+spoken
      நாங்கெல்லாம்: நாங்கள்+pron+nom+all+spoken
      எதுக்குப்பா: எது+pron+dat+addr+spoken
      வாங்குனா: வாங்கு+verb+nonfin+con+spoken
      வந்துருச்சி: வா+verb+vpart+compl+fin+ind+past+3sgn+spoken
      வயசாயிடுச்சு: வயசு+noun+nom+become+vpart+compl+fin+ind+past+3sgn+spoken
      வைங்க: வை+verb+fin+imp+2pl+spoken
      போலாமா: போ+verb+fin+inf+pot+ques+spoken
      இல்லாட்டி: இல்+verb+nonfin+neg+con+spoken
      தெரில: தெரி+verb+fin+ind+inf+neg+spoken
      வீட்ல: வீடு+noun+loc+spoken
      என்னைய: நான்+pron+acc+spoken
      அவுங்க: அவர்+pron+pl+nom+spoken
      இவனுக: இவன்+pron+pl+nom+spoken
      எல்லாத்தையும்: எல்லாம்+pron+acc+also+spoken
      இதான்: இது+pron+nom+foc+spoken
      நீதான்டா: நீ+pron+nom+foc+addr+spoken
      இங்கயும்: இங்கே+adv+also+spoken
      வச்சி: வை+verb+nonfin+vpart+spoken
      போயி: போ+verb+nonfin+vpart+spoken
      போவுது: போ+verb+fin+ind+pres+3sgn+spoken
      பேசாதிங்க: பேசு+verb+fin+imp+neg+2pl+spoken
      மாட்டேங்குது: மாட்டு+verb+fin+ind+neg+pres+3sgn+spoken
      நல்லாருக்கு: நன்றாக+adv+cop+fin+ind+pres+3sgn+spoken
      பண்ணுங்க: பண்ணு+verb+fin+imp+2pl+spoken
      வேணும்னாலும்: வேண்டு+verb+fin+ind+fut+3sgn+if+conc+spoken

  Spoken forms come only when asked for:
    forms:
      வா+verb+fin+ind+past+3sgn: வந்தது
      வா+verb+fin+ind+past+3sgn+spoken: [வந்துச்சு, வந்திச்சு, வந்துச்சி, வந்திச்சி, வந்துது]
      நீங்கள்+pron+nom: நீங்கள்
      நீங்கள்+pron+nom+spoken: [நீங்க, ...]
      அது+pron+pl+nom: []
      வீடு+noun+loc: [வீட்டில், ..., ~வீட்டுல]

  A written word has no spoken twin:
    readings:
      வந்தேன்: ~...+spoken
      வீட்டுக்கு: ~...+spoken
      அவர்களும்: ~...+spoken
      கதவை: ~...+spoken
      பேசினால்: ~...+spoken
      இதனால்: ~...+spoken
      என்னால்: ~...+spoken
      சில: ~...+spoken

  What nobody says:
    reject: [வீடுல, வந்துரேன், படிஞ்சுச்சுச்சு, போக்கிறேன், மரம்ல, அவன்ங்க]
